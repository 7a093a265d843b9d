#include "core/lang/asb/outline.h"

#include <fmt/format.h>

#include "core/lang/asb/builtins.h"
#include "core/lang/asb/overloads.h"

namespace byteyard::asb {
namespace {

Declaration declaration_of(const Variable& variable, Span scope) {
  const auto [least, most] = variable.length;
  const std::string length =
      least == most ? std::to_string(most) : fmt::format("{}..{}", least, most);
  return {variable.name,
          Declaration::Kind::variable,
          variable.span,
          std::nullopt,
          fmt::format("{} ''{}", variable.name, length),
          scope};
}

// From its name to its last word.
Span extent_of(const Definition& body) {
  Span extent = body.span;
  const auto reach = [&](Span part) {
    if (part != Span{}) {
      extent = {extent.begin == 0 ? part.begin : extent.begin, std::max(extent.end, part.end)};
    }
  };
  for (const Statement& statement : body.statements) {
    reach(statement.call.origin.span);
  }
  for (const Variable& variable : body.variables) {
    reach(variable.span);
  }
  for (const auto& [name, label] : body.labels) {
    reach(label.span);
  }
  return extent;
}

}  // namespace

std::vector<Declaration> declarations_of(const Model& model) {
  std::vector<Declaration> declarations;
  for (const Register& defined : model.registers) {
    if (!defined.is_store) {
      declarations.push_back(declaration_of(defined.variable, {}));
    }
  }
  for (const auto& [name, label] : model.labels) {
    declarations.push_back({name, Declaration::Kind::symbol, label.span, label.index});
  }
  for (const Definition& body : model.definitions) {
    // A getter or a setter has no name in the source.
    if (body.span != Span{}) {
      declarations.push_back(
          {body.name, Declaration::Kind::macro, body.span, std::nullopt, signature_of(body)});
    }
    const Span scope = extent_of(body);
    if (scope == Span{}) {
      continue;
    }
    for (const Variable& variable : body.variables) {
      declarations.push_back(declaration_of(variable, scope));
    }
    for (const auto& [name, label] : body.labels) {
      declarations.push_back({.name = name, .definition = label.span, .scope = scope});
    }
  }
  for (const Definition& builtin : builtin_definitions()) {
    declarations.push_back(
        {builtin.name, Declaration::Kind::function, {}, std::nullopt, signature_of(builtin)});
  }
  return declarations;
}

}  // namespace byteyard::asb
