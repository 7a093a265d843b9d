#include "core/lang/asb/compiler/expander.h"

#include <fmt/format.h>

#include <algorithm>

namespace byteyard::asb {
namespace {

using emu::asb::word_bits;
using emu::asb::words_for;

// Past any of these, bodies are called and no longer expanded. A site is one expanded statement.
constexpr std::size_t deepest_expansion = 12;
constexpr std::size_t most_sites_in_a_unit = 2'000;
constexpr std::size_t most_sites_for_expansion = 400'000;

constexpr std::size_t most_instructions = 4'000'000;
constexpr std::size_t most_sites = 4'000'000;
constexpr std::size_t most_cells = std::size_t{8} << 20;

}  // namespace

Expander::Expander(const Model& model, Emitter& emitter)
    : model_(model), emitter_(emitter), operations_(emitter, model.memory) {
  for (const Register& defined : model.registers) {
    const int length = defined.variable.length.most;
    if (static_cast<std::size_t>(defined.original) < registers_.size()) {
      registers_.push_back(registers_[defined.original]);
    } else if (defined.getter != nullptr) {
      registers_.push_back(Place::whole(0, length));
      registers_.back().owner = &defined;
    } else {
      registers_.push_back(Place::whole(emitter.add_global(words_for(length)), length));
    }
    if (emitter.code().cells.size() > most_cells) {
      throw TooLarge{};
    }
  }
}

void Expander::expand_command(const Call& call, emu::Address address) {
  sites_before_unit_ = emitter_.code().sites.size();
  enter_site(address, 0);
  Scope scope;
  expand_call(call, scope);
  emitter_.site = emu::asb::no_site;
}

void Expander::enter_site(emu::Address address, std::uint32_t body_name) {
  Bytecode& code = emitter_.code();
  if (code.sites.size() > most_sites || code.instructions.size() > most_instructions ||
      code.cells.size() + emitter_.frame_mark() > most_cells) {
    throw TooLarge{};
  }
  code.sites.push_back({address, emitter_.site, body_name});
  emitter_.site = static_cast<std::uint32_t>(code.sites.size() - 1);
}

void Expander::expand_call(const Call& call, Scope& scope) {
  const Definition& callee = *call.callee;
  const bool is_builtin = callee.builtin != Builtin::none;
  const int mark = emitter_.frame_mark();
  Bindings arguments(call.arguments.size());
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    const Argument& argument = call.arguments[index];
    const Variable& parameter = callee.variables[index];
    if (parameter.kind == Variable::Kind::reference) {
      arguments[index] = bind_variable(argument, scope);
    } else if (parameter.kind == Variable::Kind::immediate) {
      arguments[index] = is_builtin ? Binding{operations_.literal(*argument.number)}
                                    : bind_copy(*argument.number, parameter.length.most, parameter);
      if (argument.number->is_negative && !arguments[index].sign) {
        arguments[index].sign = operations_.constant(Number::of(1), 1);
      }
    } else if (!is_builtin) {
      arguments[index] = bind_copy(Number::of(argument.label), model_.counter_length, parameter);
    }
  }
  if (is_builtin) {
    expand_builtin(call, arguments, scope);
  } else {
    invoke(callee, std::move(arguments));
  }
  emitter_.release(mark);
}

Expander::Binding Expander::look_up(VariableId id, const Scope& scope) {
  if (id.is_register) {
    return {registers_[id.index]};
  }
  const Binding& binding = scope.variables[id.index];
  const Variable& variable = scope.body->variables[id.index];
  if (variable.may_be_skipped) {
    const int defined = emitter_.new_labels();
    emitter_.emit({Op::jump_if_unequal, 0, defined, *binding.is_defined, emitter_.constant(0)});
    operations_.fail(fmt::format("a jump skipped the definition of '{}'", variable.name));
    emitter_.place_label(defined);
  }
  return {binding.place, binding.sign};
}

Expander::Binding Expander::bind_variable(const Argument& argument, const Scope& scope) {
  const Binding whole = look_up(*argument.variable, scope);
  if (!argument.range) {
    return whole;
  }
  const auto read = [&](const BitPosition& position) {
    return position.variable ? readable(look_up(*position.variable, scope).place)
                             : operations_.literal(Number::of(position.value));
  };
  const Place first = read(argument.range->first);
  const std::optional<BitPosition>& second = argument.range->second;
  return {
      operations_.narrow(whole.place, first, second ? std::optional(read(*second)) : std::nullopt)};
}

// An immediate or a label needs a copy only if the body may write to it.
Expander::Binding Expander::bind_copy(const Number& number, int length, const Variable& parameter) {
  const Place value = operations_.constant(number, length);
  if (parameter.write_count == 0) {
    return {value};
  }
  Binding copy{operations_.scratch(length)};
  operations_.move(copy.place, value);
  if (parameter.kind == Variable::Kind::immediate) {
    copy.sign = operations_.scratch(1);
    operations_.move(*copy.sign, operations_.literal(Number::of(number.is_negative ? 1 : 0)));
  }
  return copy;
}

void Expander::invoke(const Definition& callee, Bindings arguments) {
  if (callee.statements.empty()) {
    return;
  }
  const std::size_t sites = emitter_.code().sites.size();
  if (open_bodies_.size() < deepest_expansion && sites < most_sites_for_expansion &&
      sites - sites_before_unit_ < most_sites_in_a_unit &&
      std::count(open_bodies_.begin(), open_bodies_.end(), &callee) == 0) {
    expand_body(callee, std::move(arguments));
  } else {
    call_routine(callee, arguments);
  }
}

void Expander::expand_body(const Definition& body, Bindings arguments) {
  const int mark = emitter_.frame_mark();
  const std::uint32_t caller = emitter_.site;
  const std::uint32_t name = emitter_.text(body.name);
  Scope scope{&body, std::move(arguments), emitter_.new_labels(body.statements.size() + 1)};
  scope.variables.resize(body.variables.size());
  for (std::size_t index = 0; index < body.variables.size(); ++index) {
    if (body.variables[index].may_be_skipped || body.variables[index].may_be_reached_again) {
      scope.variables[index].is_defined = operations_.zeroed(1).cell;
    }
  }
  auto first_labelled = static_cast<int>(body.statements.size());
  for (const auto& [label_name, label] : body.labels) {
    first_labelled = std::min(first_labelled, label.index);
  }

  open_bodies_.push_back(&body);
  int index = 0;
  for (const Statement& statement : body.statements) {
    scope.is_straight = scope.is_straight && index < first_labelled;
    emitter_.place_label(scope.first_label + index++);
    enter_site(static_cast<emu::Address>(model_.program.size()) + statement.address, name);
    if (statement.declares) {
      declare(*statement.declares, scope);
    } else {
      expand_call(statement.call, scope);
    }
    emitter_.site = caller;
  }
  emitter_.place_label(scope.first_label + index);
  open_bodies_.pop_back();
  emitter_.release(mark);
}

void Expander::declare(int index, Scope& scope) {
  const Variable& local = scope.body->variables[index];
  Binding& binding = scope.variables[index];
  const int done = emitter_.new_labels();
  if (binding.is_defined) {
    emitter_.emit({Op::jump_if_unequal, 0, done, *binding.is_defined, emitter_.constant(0)});
    emitter_.emit({Op::move, 0, *binding.is_defined, emitter_.constant(1)});
    // A loop may run earlier statements again, and their scratch cells must not be this local's.
    emitter_.reserve_frame();
  }
  if (!local.length_from) {
    binding.place = operations_.zeroed(local.length.most);
  } else {
    const Place length = readable(look_up(*local.length_from, scope).place);
    const Word known = operations_.known_value(length).value_or(0);
    if (known >= 1 && known <= longest_value) {
      binding.place = operations_.zeroed(static_cast<int>(known));
    } else {
      const Word most = length.fits_word() ? emu::asb::mask_of(length.length) : longest_value;
      const Place room = operations_.zeroed(static_cast<int>(std::min<Word>(most, longest_value)));
      const Place window = operations_.scratch(word_bits);
      operations_.general(Function::make_window, window, length);
      binding.place = {.cell = room.cell, .window_cell = window.cell};
    }
  }
  emitter_.place_label(done);
}

// A routine gets a window for each argument, and another for each sign. It is made afresh for each
// combination of lengths and virtual registers, so those stay known to the compiler.
void Expander::call_routine(const Definition& callee, const Bindings& arguments) {
  Bindings parameters = arguments;
  std::vector<Place*> places;
  std::vector<int> key;
  for (Binding& parameter : parameters) {
    const Place& place = parameter.place;
    key.insert(key.end(), {place.length, parameter.sign ? 1 : 0,
                           place.owner != nullptr ? place.owner->original : -1,
                           place.owner != nullptr && place.is_whole ? 1 : 0});
    places.push_back(&parameter.place);
    if (parameter.sign) {
      places.push_back(&*parameter.sign);
    }
  }

  const auto count = static_cast<int>(places.size());
  const Cell windows = emitter_.allocate(count);
  for (int index = 0; index < count; ++index) {
    Place& place = *places[index];
    emitter_.emit({Op::refer, 0, windows + index, place.cell, operations_.window_cell_of(place)});
    if (place.owner == nullptr || !place.is_whole) {
      place = {.owner = place.owner, .window_cell = index - count, .length = place.length};
    }
  }

  const auto [entry, is_new] =
      routine_numbers_.try_emplace({&callee, std::move(key)}, static_cast<int>(routines_.size()));
  if (is_new) {
    routines_.push_back({&callee, std::move(parameters)});
    emitter_.code().routines.push_back({.argument_count = static_cast<std::uint32_t>(count)});
  }
  emitter_.emit({Op::call, 0, entry->second, windows});
}

void Expander::expand_routines() {
  // Expanding one may ask for more.
  for (std::size_t number = 0; number < routines_.size(); ++number) {
    PendingRoutine pending = std::move(routines_[number]);
    sites_before_unit_ = emitter_.code().sites.size();
    emitter_.code().routines[number].entry = emitter_.position();
    emitter_.allocate(static_cast<int>(emitter_.code().routines[number].argument_count));
    expand_body(*pending.body, std::move(pending.arguments));
    emitter_.emit(Instruction{Op::leave});
    emitter_.code().routines[number].frame_size = emitter_.end_frame();
  }
}

Place Expander::run_getter(const Register& owner) {
  const Place value = operations_.zeroed(owner.variable.length.most);
  invoke(*owner.getter, {{value}});
  return value;
}

Place Expander::readable(const Place& place) {
  Place plain = place;
  if (place.owner != nullptr) {
    plain.cell = run_getter(*place.owner).cell;
    plain.owner = nullptr;
  }
  return plain;
}

void Expander::write_through(const Place& target, const std::function<void(const Place&)>& write) {
  if (target.owner == nullptr) {
    write(target);
    return;
  }
  const Place value =
      target.is_whole ? operations_.scratch(target.length) : run_getter(*target.owner);
  Place plain = target;
  plain.cell = value.cell;
  plain.owner = nullptr;
  write(plain);
  invoke(*target.owner->setter, {{value}});
}

}  // namespace byteyard::asb
