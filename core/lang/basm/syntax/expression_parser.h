#pragma once

#include <span>
#include <vector>

#include "core/lang/basm/syntax/scanner.h"
#include "core/lang/basm/syntax/tree.h"

namespace byteyard::basm {

// Each call takes one construct from the scanner, or throws a Failure.
class ExpressionParser {
 public:
  ExpressionParser(Scanner& scanner, Forest& forest) : scanner_(scanner), forest_(forest) {}

  const Expression* expression();
  // An expression that may have a format, such as `{hex}`, in front.
  const Expression* printed_expression();
  // What follows the register in `(ix+...)` or `(ix-...)`.
  const Expression* displacement();
  // A symbol, which may have `{...}` parts.
  const Expression* name();
  // One that may not.
  const Expression* plain_name() { return require_plain(name()); }
  static const Expression* require_plain(const Expression* name);
  bool at_name() const;
  // A string, in which `{...}` is replaced by its value.
  const Expression* file_name();

 private:
  struct Link {
    Operator operation;
    const Expression* operand;
  };

  const Expression* ternary();
  const Expression* chain();
  const Expression* group(const Expression* left, std::span<const Link>& links, Dialect dialect,
                          int loosest);
  const Expression* unary();
  const Expression* indexed(const Expression* list, Scanner::Mark start);
  const Expression* primary();
  const Expression* address();
  const Expression* named();
  const Expression* property();
  const Expression* call(const Name& function, Scanner::Mark start);
  const Expression* pasted_part();
  std::vector<const Expression*> items(char close);

  const Expression* either(const Expression* documented, const Expression* original);
  const Expression* finish(const Expression* root);

  Scanner& scanner_;
  Forest& forest_;
  bool has_either_ = false;
};

}  // namespace byteyard::basm
