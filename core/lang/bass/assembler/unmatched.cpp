#include "core/lang/bass/assembler/unmatched.h"

#include <fmt/format.h>

#include "core/lang/bass/syntax/statement_parser.h"
#include "core/lang/bass/syntax/text.h"
#include "core/lang/bass/tables/hints.h"

namespace byteyard::bass {
namespace {

std::string_view name_of(Dialect dialect) {
  return dialect == Dialect::v14 ? "v14" : "v18";
}

Hints hints_for(Assembly& assembly, std::string_view text) {
  const Pass& pass = assembly.pass;
  assembly.budget.spend(pass.architecture->table.rows().size());
  if (pass.instruments != nullptr) {
    assembly.budget.spend(pass.instruments->rows().size());
    if (Hints hints = nearest_forms(*pass.instruments, text); hints.knows_mnemonic) {
      return hints;
    }
  }
  return nearest_forms(pass.architecture->table, text);
}

}  // namespace

Failure explain_unmatched(Assembly& assembly, std::string_view text, const Failure* as_expression) {
  const std::string_view word = first_word(text);
  const std::string_view name = leading_name(text);
  const std::string_view rest = after_first_word(text);
  if (const std::optional<Dialect> dialect = only_dialect_of(word)) {
    return Failure(fmt::format("'{}' belongs to {}, and this build is {}", name, name_of(*dialect),
                               name_of(assembly.dialect)));
  }
  if (word.ends_with(':')) {
    return Failure("a label is a statement of its own; put a ';' or a new line after it");
  }
  if (word == "else" || word.starts_with('}')) {
    return Failure("a '}' stands alone, or in '} else {' or '} else if condition {'");
  }
  if (word == "include") {
    return Failure("'include' takes a file's name in quotes, and no define");
  }

  const Hints hints = hints_for(assembly, text);
  const bool looks_like_expression =
      name.size() < word.size() || rest.substr(0, 3).find('=') != std::string_view::npos;
  if (as_expression != nullptr && !hints.knows_mnemonic && looks_like_expression) {
    return *as_expression;
  }
  std::vector<Related> notes;
  notes.reserve(hints.forms.size());
  for (const std::string& form : hints.forms) {
    notes.push_back({"a near form is: " + form});
  }
  const Architecture& architecture = *assembly.pass.architecture;
  if (hints.knows_mnemonic) {
    return Failure(fmt::format("no form of '{}' matches '{}'", word, text), notes);
  }
  if (architecture.table.rows().empty()) {
    return Failure(
        {fmt::format("unknown command '{}'; instructions need a table, as in 'arch snes.cpu'",
                     word),
         unknown_operation(word)});
  }
  return Failure(
      {fmt::format("unknown command '{}', and no instruction of {}", word, architecture.name),
       unknown_operation(word)},
      notes);
}

}  // namespace byteyard::bass
