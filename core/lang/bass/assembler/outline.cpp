#include "core/lang/bass/assembler/outline.h"

#include <set>

#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

constexpr std::pair<std::string_view, Declaration::Kind> keywords[] = {
    {"macro scope ", Declaration::Kind::macro},   {"macro ", Declaration::Kind::macro},
    {"inline ", Declaration::Kind::macro},        {"define ", Declaration::Kind::variable},
    {"evaluate ", Declaration::Kind::variable},   {"variable ", Declaration::Kind::variable},
    {"constant ", Declaration::Kind::symbol},     {"function ", Declaration::Kind::symbol},
    {"expression ", Declaration::Kind::function},
};

std::optional<Declaration> declaration_in(const Line& line) {
  std::string_view text = line.text;
  if (!take_prefix(text, "global ")) {
    take_prefix(text, "parent ");
  }
  std::optional<Declaration::Kind> kind;
  for (const auto& [keyword, meaning] : keywords) {
    kind = !kind && take_prefix(text, keyword) ? meaning : kind;
  }
  if (text.starts_with("array[")) {
    kind = Declaration::Kind::variable;
    text = trim(text.substr(text.find(']') + 1));
  }
  const std::string_view name = leading_name(text);
  if (name.empty() || (!kind && !text.substr(name.size()).starts_with(':'))) {
    return std::nullopt;
  }
  const bool is_plain = kind.value_or(Declaration::Kind::symbol) == Declaration::Kind::symbol;
  const std::string_view head =
      trim(line.text.substr(0, line.text.size() - (line.role != Role::plain)));
  return Declaration{.name = std::string(name),
                     .kind = kind.value_or(Declaration::Kind::symbol),
                     .definition = line.origin.span,
                     .detail = std::string(is_plain ? "" : head)};
}

}  // namespace

std::vector<Declaration> declarations_in(std::span<const Line> lines) {
  std::vector<Declaration> declarations;
  for (const Line& line : lines) {
    if (std::optional<Declaration> declaration = declaration_in(line)) {
      declarations.push_back(std::move(*declaration));
    }
  }
  return declarations;
}

void add_mnemonics(const Table& table, std::vector<Declaration>& declarations) {
  std::set<std::string_view> mnemonics;
  for (const Row& row : table.rows()) {
    mnemonics.insert(leading_name(row.opening));
  }
  mnemonics.erase("");
  for (const std::string_view mnemonic : mnemonics) {
    declarations.push_back({std::string(mnemonic), Declaration::Kind::instruction});
  }
}

}  // namespace byteyard::bass
