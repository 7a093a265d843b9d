#include "core/lang/asb/overloads.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "core/lang/asb/builtins.h"

namespace byteyard::asb {
namespace {

using Kind = Variable::Kind;

constexpr std::size_t most_candidates_shown = 12;
// Every call looks at each overload of its name.
constexpr std::size_t most_overloads = 2000;
constexpr std::uint64_t most_comparisons = 200'000'000;

std::string notation_of(LengthRange length) {
  if (length.least == length.most) {
    return fmt::format("''{}", length.least);
  }
  if (length.least == 1) {
    return fmt::format("''<={}", length.most);
  }
  return length.most == longest_value ? fmt::format("''>={}", length.least)
                                      : fmt::format("''{}..{}", length.least, length.most);
}

std::string notation_of(const Variable& parameter) {
  switch (parameter.kind) {
    case Kind::immediate: return "/immediate" + notation_of(parameter.length);
    case Kind::label: return "/label";
    case Kind::string: return "/string";
    default:
      return "/register" + notation_of(parameter.length) +
             (parameter.groups.empty() ? "" : "(" + parameter.groups.front() + ")");
  }
}

std::string describe(LengthRange length) {
  return length.least == length.most
             ? fmt::format("{} bit{}", length.least, length.least == 1 ? "" : "s")
             : fmt::format("{} to {} bits", length.least, length.most);
}

std::string_view describe(Kind kind) {
  switch (kind) {
    case Kind::immediate: return "a number";
    case Kind::label: return "a label";
    case Kind::string: return "a string";
    default: return "a register or variable";
  }
}

bool have_one_identity(const Definition& one, const Definition& other) {
  const auto are_alike = [](const Variable& left, const Variable& right) {
    return left.kind == right.kind && left.length.least == right.length.least &&
           left.length.most == right.length.most && left.groups == right.groups;
  };
  return one.shape == other.shape &&
         std::equal(one.variables.begin(), one.variables.begin() + one.parameter_count,
                    other.variables.begin(), are_alike);
}

}  // namespace

std::string signature_of(const Definition& definition) {
  std::string text = definition.name;
  auto parameter = definition.variables.begin();
  bool follows_symbol = false;
  for (const char mark : definition.shape) {
    if (mark == argument_mark) {
      text += ' ' + notation_of(*parameter++);
    } else {
      text.append(follows_symbol ? "" : " ") += mark;
    }
    follows_symbol = mark != argument_mark;
  }
  return text;
}

Overloads::Overloads(const Model& model, Diagnostics& diagnostics)
    : model_(model), diagnostics_(diagnostics) {
  for (const Definition& builtin : builtin_definitions()) {
    by_name_[builtin.name].push_back(&builtin);
  }
}

bool Overloads::may_go_on(Origin origin) const {
  if (comparisons_ > most_comparisons && !std::exchange(has_given_up_, true)) {
    diagnostics_.fatal(origin, "choosing among overloads and groups takes over 200 million steps");
  }
  return !has_given_up_;
}

void Overloads::add(const Definition& definition, Origin origin) {
  if (!may_go_on(origin)) {
    return;
  }
  Candidates& candidates = by_name_[definition.name];
  comparisons_ += candidates.size() * (1 + definition.shape.size());
  std::erase_if(candidates, [](const Definition* other) { return other->gives_way; });
  if (candidates.size() == most_overloads) {
    diagnostics_.error(origin, fmt::format("a name can have at most {} overloads", most_overloads));
    return;
  }
  for (const Definition* other : candidates) {
    if (have_one_identity(definition, *other)) {
      const char* earlier =
          other->builtin == Builtin::none ? "first defined here" : "it is built in";
      diagnostics_.error(origin, fmt::format("{} is already defined", signature_of(definition)),
                         {{earlier, other->span}});
      return;
    }
  }
  candidates.push_back(&definition);
}

void Overloads::resolve(Call& call, const Definition* body) const {
  if (!may_go_on(call.origin)) {
    return;
  }
  Candidates best = fitting(call, body, false);
  if (best.empty()) {
    best = fitting(call, body, true);
  }
  if (!may_go_on(call.origin)) {
    return;
  }
  if (best.empty()) {
    report_no_fit(call, body);
    return;
  }
  for (std::size_t index = 0; index < call.arguments.size() && best.size() > 1; ++index) {
    const auto rank = [&](const Definition* candidate) {
      return rank_of(call.arguments[index], candidate->variables[index], body);
    };
    int lowest = rank(best.front());
    for (const Definition* candidate : best) {
      lowest = std::min(lowest, rank(candidate));
    }
    std::erase_if(best, [&](const Definition* candidate) { return rank(candidate) > lowest; });
  }
  if (best.size() > 1) {
    best.resize(std::min(best.size(), most_candidates_shown));
    std::vector<Related> notes;
    for (const Definition* candidate : best) {
      notes.push_back({signature_of(*candidate) + " fits", candidate->span});
    }
    diagnostics_.error(call.origin,
                       fmt::format("this call of '{}' is ambiguous: a register's length never "
                                   "decides between overloads that both take it",
                                   call.name),
                       notes);
  } else if (body == nullptr && call.name.starts_with('&') && !best.front()->is_for_programs) {
    diagnostics_.error(call.origin,
                       fmt::format("'{}' is a function, which only a body can call", call.name));
  } else {
    call.callee = best.front();
  }
}

LengthRange Overloads::length_of(const Argument& argument, const Definition* body) const {
  const Variable& variable = model_.variable(*argument.variable, body);
  const LengthRange whole = variable.kind == Kind::label
                                ? LengthRange{model_.counter_length, model_.counter_length}
                                : variable.length;
  if (!argument.range) {
    return whole;
  }
  const auto& [first, second] = *argument.range;
  if (!second) {
    return {1, 1};
  }
  if (!first.variable && !second->variable) {
    const int length = std::abs(first.value - second->value) + 1;
    return {length, length};
  }
  if (first.variable && second->variable) {
    return {1, whole.most};
  }
  const int fixed_end = first.variable ? second->value : first.value;
  return {1, std::max(fixed_end + 1, whole.most - fixed_end)};
}

Overloads::Misfit Overloads::misfit_of(const Argument& argument, const Variable& parameter,
                                       const Definition* body) const {
  switch (parameter.kind) {
    case Kind::string: return argument.is_string ? Misfit::none : Misfit::kind;
    case Kind::label:
      return argument.is_string || argument.range || argument.text.starts_with('-') ? Misfit::kind
                                                                                    : Misfit::none;
    case Kind::immediate:
      if (!argument.number) {
        return Misfit::kind;
      }
      return argument.number->length > parameter.length.most ? Misfit::too_long : Misfit::none;
    default: break;
  }
  if (!argument.variable) {
    return Misfit::kind;
  }
  const LengthRange length = length_of(argument, body);
  if (length.most < parameter.length.least || length.least > parameter.length.most) {
    return Misfit::length;
  }
  const std::vector<std::string>& groups = model_.variable(*argument.variable, body).groups;
  comparisons_ += parameter.groups.empty() ? 0 : groups.size();
  if (comparisons_ > most_comparisons) {
    return Misfit::group;
  }
  const bool lacks_group = !parameter.groups.empty() &&
                           std::count(groups.begin(), groups.end(), parameter.groups.front()) == 0;
  return lacks_group ? Misfit::group : Misfit::none;
}

Overloads::Candidates Overloads::fitting(const Call& call, const Definition* body,
                                         bool numbers_may_be_labels) const {
  const Candidates* named = by_name_.find(call.name);
  if (named == nullptr) {
    return {};
  }
  const auto suits = [&](const Argument& argument, const Variable& parameter) {
    return (numbers_may_be_labels || !argument.number || parameter.kind != Kind::label) &&
           misfit_of(argument, parameter, body) == Misfit::none;
  };
  comparisons_ += named->size() * (1 + call.shape.size());
  Candidates found;
  for (const Definition* candidate : *named) {
    if (candidate->shape == call.shape && std::equal(call.arguments.begin(), call.arguments.end(),
                                                     candidate->variables.begin(), suits)) {
      found.push_back(candidate);
    }
  }
  return found;
}

// The lowest wins.
int Overloads::rank_of(const Argument& argument, const Variable& parameter,
                       const Definition* body) const {
  constexpr int label_rank = std::numeric_limits<int>::max();
  if (parameter.kind == Kind::immediate) {
    return parameter.length.most;
  }
  if (parameter.kind != Kind::reference) {
    return label_rank;
  }
  if (parameter.groups.empty()) {
    return label_rank - 1;
  }
  const std::vector<std::string>& groups = model_.variable(*argument.variable, body).groups;
  return static_cast<int>(std::find(groups.begin(), groups.end(), parameter.groups.front()) -
                          groups.begin());
}

std::string Overloads::explain(const Call& call, const Definition& candidate,
                               const Definition* body) const {
  if (candidate.shape != call.shape) {
    return static_cast<std::size_t>(candidate.parameter_count) == call.arguments.size()
               ? "its command symbols differ"
               : fmt::format("it takes {} argument{}, not {}", candidate.parameter_count,
                             candidate.parameter_count == 1 ? "" : "s", call.arguments.size());
  }
  for (std::size_t index = 0; index < call.arguments.size(); ++index) {
    const Argument& argument = call.arguments[index];
    const Variable& parameter = candidate.variables[index];
    const std::string subject = fmt::format("argument {}, '{}',", index + 1, argument.text);
    switch (misfit_of(argument, parameter, body)) {
      case Misfit::none: break;
      case Misfit::kind: return fmt::format("{} is not {}", subject, describe(parameter.kind));
      case Misfit::too_long:
        return fmt::format("{} needs {} bits", subject, argument.number->length);
      case Misfit::length:
        return fmt::format("{} has {}, not {}", subject, describe(length_of(argument, body)),
                           describe(parameter.length));
      case Misfit::group:
        return fmt::format("{} is not in the group '{}'", subject, parameter.groups.front());
    }
  }
  return {};
}

void Overloads::report_no_fit(const Call& call, const Definition* body) const {
  if (excused_.contains(call.name)) {
    return;
  }
  const Candidates* named = by_name_.find(call.name);
  if (named == nullptr) {
    const bool is_function = call.name.starts_with('&');
    Message message =
        fmt::format("unknown {} '{}'", is_function ? "function" : "command", call.name);
    if (by_name_.contains('&' + call.name)) {
      message.text += fmt::format("; the function is written '&{}'", call.name);
    } else {
      message.text += body == nullptr ? "; the program can use only what is defined above it" : "";
      message.subject = unknown_operation(call.name);
    }
    diagnostics_.error(call.origin, message);
    return;
  }
  Candidates candidates = *named;
  std::stable_partition(candidates.begin(), candidates.end(), [&](const Definition* candidate) {
    return candidate->shape == call.shape;
  });
  std::vector<Related> notes;
  for (const Definition* candidate : candidates) {
    if (notes.size() == most_candidates_shown) {
      notes.push_back({fmt::format("and {} more", candidates.size() - notes.size()), {}});
      break;
    }
    notes.push_back(
        {fmt::format("{}: {}", signature_of(*candidate), explain(call, *candidate, body)),
         candidate->span});
  }
  diagnostics_.error(call.origin, fmt::format("no overload of '{}' fits this call", call.name),
                     notes);
}

}  // namespace byteyard::asb
