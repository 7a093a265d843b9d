#pragma once

#include <string_view>
#include <vector>

#include "core/lang/basm/failure.h"
#include "core/lang/basm/syntax/expression_parser.h"
#include "core/lang/basm/syntax/scanner.h"
#include "core/lang/basm/syntax/tree.h"

namespace byteyard::basm {

// A mistake becomes a statement of the block, and parsing goes on at the next one.
// A guess at how many statements there are spares a long block from being moved as it grows.
const Block& parse(Excerpt source, Forest& forest, std::size_t expected = 0);

// Statements and blocks. A directive that is written in a way of its own reads itself through this.
class Parser {
 public:
  Parser(Excerpt source, Forest& forest)
      : scanner_(source), forest_(forest), expressions_(scanner_, forest) {}

  Scanner& scanner() { return scanner_; }
  Forest& forest() { return forest_; }
  ExpressionParser& expressions() { return expressions_; }

  // Statements up to the end of the text, or up to one of `enders` or of an outer block's enders.
  // That word is left for the caller.
  const Block& block(std::string_view enders, std::size_t expected = 0);
  // Takes the next word if it is one of `words`, and gives it in lower case. Otherwise empty.
  std::string_view accept_one_of(std::string_view words);
  // Takes one of the command's closers, or records that its block is still open.
  void close(const Command& command);

  // Reads the rest of a statement with `read`. A mistake is recorded and the statement passed over,
  // so that a block which the line opens is still matched with its end. False after a mistake.
  template <typename Read>
  bool rest_of_statement(Read read) {
    const Scanner::Mark start = scanner_.mark();
    try {
      read();
      expect_statement_end();
      return true;
    } catch (const Failure& failure) {
      recover(failure, start);
      return false;
    }
  }

  // The same for a statement that ends in one value, which after a mistake is unknown.
  template <typename Read>
  const Expression* value_or_unknown(Read read) {
    const Expression* value = nullptr;
    return rest_of_statement([&] { value = read(); }) ? value : forest_.literal({}, {});
  }

  // A block with the one statement `name # size`, for a scanner that is at the `#`.
  const Block& map_entry(const Expression* name, Span span);

  // Adds the values of a list with commas to the command's arguments.
  void values(Command& command);

 private:
  void statement();
  bool is_used_as_name(const Name& keyword) const;
  void named_statement();
  bool assignment(const Expression* name, Scanner::Mark start);
  bool takes_name_before_it(const Name& keyword) const;
  void directive(const Name& keyword, const Expression* target, Scanner::Mark start);
  void check_count(const Command& command, const Name& keyword, Span span) const;
  const Name& next_word() { return forest_.names.intern(scanner_.word()); }
  bool at_block_end();
  void expect_statement_end();
  void recover(const Failure& failure, Scanner::Mark start);

  Scanner scanner_;
  Forest& forest_;
  ExpressionParser expressions_;
  Block* block_ = nullptr;
  std::vector<std::string_view> enders_;  // Of each open block.
};

}  // namespace byteyard::basm
