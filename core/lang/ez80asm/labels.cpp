#include "core/lang/ez80asm/labels.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "core/lang/ez80asm/expression.h"
#include "core/source/text.h"

namespace byteyard::ez80asm {
namespace {

constexpr std::size_t longest_name = 255;

}  // namespace

Label& Labels::find(std::string_view name) {
  if (name.front() != '@') {
    return by_name_[name];
  }
  const char direction = name.size() == 2 ? lower_case(name[1]) : '\0';
  if (direction == 'b' || direction == 'p') {
    return anonymous_[anonymous_count_];
  }
  if (direction == 'f' || direction == 'n') {
    return anonymous_[anonymous_count_ + 1];
  }
  return by_name_[scope_.prefix + std::string(name)];
}

Label& Labels::declare(Piece name) {
  const std::string_view text = name.text;
  if (read_number(text)) {
    name.fail(fmt::format("'{}' is a number, so it cannot be a label", text));
  }
  if (text.front() == '$' || text.size() > longest_name ||
      !std::all_of(text.begin(), text.end(), is_name_letter)) {
    name.fail(fmt::format("'{}' cannot be a label", text));
  }
  if (scope_.is_macro && (text.front() != '@' || text == "@@")) {
    name.fail("a macro can define only local labels, such as @again");
  }
  if (text == "@@") {
    return anonymous_[++anonymous_count_];
  }
  if (text.front() != '@') {
    scope_.prefix = text;
  }
  Label& label = text.front() == '@' ? by_name_[scope_.prefix + std::string(text)] : find(text);
  if (label.value) {
    name.fail(fmt::format("'{}' is already defined", text));
  }
  if (text.front() != '@') {
    globals_.emplace_back(text, &label);
  }
  label.definition = name.span;
  return label;
}

Labels::Scope Labels::enter(bool is_macro) {
  // No label has a blank in its name.
  return std::exchange(scope_, {fmt::format("{} ", ++scope_count_), is_macro});
}

std::vector<Declaration> Labels::locals() const {
  std::vector<Declaration> declarations;
  for (const auto& [name, label] : by_name_) {
    if (name.find('@') != std::string::npos && label.value) {
      // The prefix of a file's or a macro's scope ends in a blank, and is no name.
      declarations.push_back({.name = name.substr(name.find(' ') + 1),
                              .definition = label.definition,
                              .value = *label.value});
    }
  }
  return declarations;
}

std::vector<Symbol> Labels::exported() const {
  std::vector<Symbol> symbols;
  symbols.reserve(globals_.size());
  for (const auto& [name, label] : globals_) {
    symbols.push_back({name, label->value.value_or(0), label->definition, !label->is_equated});
  }
  return symbols;
}

}  // namespace byteyard::ez80asm
