#include "core/lang/bass/assembler/defines.h"

#include <fmt/format.h>

#include "core/lang/bass/assembler/declarations.h"
#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/statement_parser.h"
#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

constexpr std::size_t longest_expansion = std::size_t{1} << 20;
constexpr int most_replacements = 100'000;
constexpr std::size_t largest_cache = std::size_t{8} << 20;

void expand(Assembly& assembly, std::string& text);

bool generate(Assembly& assembly, NameId name, std::string_view list, std::string& value) {
  const std::vector<std::string_view> texts = split(list);
  const Binding* binding = assembly.scopes.find(Space::generator, name, texts.size());
  if (binding == nullptr) {
    return false;
  }
  const Budget::Nesting nesting(assembly.budget);
  assembly.budget.spend(steps_per_record);
  const Callable& callable = *binding->callable;
  const TemporaryFrame frame(assembly.scopes);
  for (std::size_t index = 0; index < texts.size(); ++index) {
    Argument argument{texts[index]};
    Binder(assembly, callable.parameters[index], argument).bind(assembly.scopes);
  }
  value = callable.text;
  expand(assembly, value);
  return true;
}

// `inside` is what stands between a pair of braces. False if it means nothing.
bool look_up(Assembly& assembly, std::string_view inside, std::string& value) {
  if (inside == "#" && !assembly.pass.calls.empty()) {
    value = fmt::format("_{}{}", assembly.pass.calls.back().number,
                        assembly.dialect == Dialect::v18 ? "_" : "");
    return true;
  }
  const bool is_test = take_prefix(inside, "defined ");
  const std::string_view name = is_test ? trim(inside) : leading_name(inside);
  if (name.empty()) {
    return false;
  }
  if (is_test || name.size() == inside.size()) {
    const Binding* define = assembly.scopes.find(Space::define, assembly.names.intern(name));
    if (is_test) {
      value = fmt::to_string(define != nullptr ? 1 : 0);
    } else if (define != nullptr) {
      value = define->text;
    }
    return is_test || define != nullptr;
  }
  const std::string_view list = inside.substr(name.size(), inside.size() - name.size() - 1);
  return list.starts_with('(') && inside.ends_with(')') &&
         generate(assembly, assembly.names.intern(name), list.substr(1), value);
}

// From right to left, so that `{item{n}}` has its `{n}` first. What a define gives is expanded in
// its turn. Braces that mean nothing stay, and so do those around them.
void expand(Assembly& assembly, std::string& text) {
  std::string value;
  int replacements = 0;
  // Where the braces that were last left alone begin. Nothing from there on can change.
  std::size_t settled = text.size();
  for (std::size_t open = text.rfind('{'); open != std::string::npos;) {
    assembly.budget.spend(2 + text.size() / copied_bytes_per_step);
    const std::size_t close = text.find('}', open);
    if (close < settled &&
        look_up(assembly, std::string_view(text).substr(open + 1, close - open - 1), value)) {
      assembly.budget.spend_on_text(value.size());
      text.replace(open, close + 1 - open, value);
      settled = settled + value.size() - (close + 1 - open);
      if (++replacements > most_replacements || text.size() > longest_expansion) {
        throw Fatal(
            "the defines in this statement expand without end, or past the limit of 1 MiB; "
            "does one contain itself?");
      }
    } else {
      settled = open;
    }
    open = std::string_view(text).substr(0, settled).rfind('{');
  }
}

Statement& plain_statement(Assembly& assembly, std::string_view text) {
  const std::uint32_t hash = hash_of(text);
  auto& [known_hash, known] = assembly.recent[hash % assembly.recent.size()];
  // Only an instruction is shared: what is wrong with anything else may depend on where it stands.
  if (known_hash != hash || known == nullptr || known->text != text ||
      known->resolution.row == nullptr) {
    known = &parse_statement(text, assembly.parsing());
    known_hash = hash;
  }
  return *known;
}

}  // namespace

Statement& statement_of(Assembly& assembly, Line& line) {
  if (!line.has_defines) {
    if (line.statement == nullptr) {
      line.statement = &plain_statement(assembly, line.text);
    }
    return *line.statement;
  }
  if (assembly.passing.size() > largest_cache) {
    assembly.expanded = {};
    assembly.passing = {};
  }
  assembly.expansion = line.text;
  expand(assembly, assembly.expansion);
  std::string_view text = trim(assembly.expansion);
  assembly.budget.spend_on_text(text.size());
  if (role_of(text) != line.role) {
    throw Failure("a define cannot open or close a block: braces are matched before it expands");
  }
  // With a call's own number in it, it will not come again in this pass.
  if (line.text.find("{#}") != std::string_view::npos) {
    return parse_statement(assembly.passing.keep(text), assembly.parsing());
  }
  if (Statement* const* found = assembly.expanded.find(text)) {
    return **found;
  }
  text = assembly.passing.keep(text);
  Statement& statement = parse_statement(text, assembly.parsing());
  assembly.expanded[text] = &statement;
  return statement;
}

}  // namespace byteyard::bass
