#pragma once

#include <functional>
#include <string>

#include "core/lang/asb/model.h"
#include "core/lang/asb/syntax/scanner.h"
#include "core/lang/budget.h"
#include "core/source/diagnostics.h"
#include "core/source/flat_map.h"

namespace byteyard::asb {

using Names = FlatMap<std::string, VariableId>;

// Bounds the model's memory. A label, a command or an argument is one part.
inline constexpr std::size_t parts_in_a_definition = 4;
void count_parts(Scanner& scanner, Model& model, std::size_t count = 1);

// Reads a call of the program, or the head and the body of one definition.
class StatementParser {
 public:
  // `body` is null in the program.
  StatementParser(Scanner& scanner, Model& model, const Names& registers, Diagnostics& diagnostics,
                  Definition* body)
      : scanner_(scanner),
        model_(model),
        registers_(registers),
        diagnostics_(diagnostics),
        body_(body) {}

  // Takes any labels that stand here, for the statement or command with this index.
  void parse_labels(Labels& labels, std::size_t index);
  std::string parse_command_name();
  Call parse_call();

  void parse_head();
  void add_parameter(Variable parameter);
  // Makes a register visible under a name of this body alone.
  void reveal(const std::string& name, int register_index);
  void parse_body();

 private:
  bool parse_label(Labels& labels, std::size_t index);
  bool parse_symbol(std::string& shape);
  Argument parse_argument();
  BitPosition parse_position();
  VariableId parse_variable(std::string_view wanted);
  std::optional<VariableId> find(const std::string& name) const;

  void parse_parameter();
  std::optional<SyntaxError> parse_statement();
  void forget_labels_from(std::uint32_t offset);
  [[noreturn]] void fail_unclosed(Span opening);
  int parse_local();
  int declare(Variable variable);

  Scanner& scanner_;
  Model& model_;
  const Names& registers_;
  Diagnostics& diagnostics_;
  Definition* body_;
  Names locals_;
};

// sub-directives = {sub-directive} ["{" {sub-directive} "}"]
// `take` gets each keyword, reads what follows it, and returns false for one that it does not know.
void parse_sub_directives(Scanner& scanner, std::string_view known,
                          const std::function<bool(const std::string&)>& take);

// Reads the name after `.group`, and returns false for any other keyword.
bool take_group(Scanner& scanner, const std::string& keyword, Variable& variable);

}  // namespace byteyard::asb
