// The expander's built-in functions.

#include <fmt/format.h>

#include "core/lang/asb/builtins.h"
#include "core/lang/asb/compiler/expander.h"

namespace byteyard::asb {
namespace {

using emu::asb::word_bits;

Comparison opposite_of(Comparison comparison) {
  switch (comparison) {
    case Comparison::equal: return Comparison::unequal;
    case Comparison::unequal: return Comparison::equal;
    case Comparison::less: return Comparison::at_least;
    case Comparison::at_most: return Comparison::greater;
    case Comparison::greater: return Comparison::at_most;
    default: return Comparison::less;
  }
}

}  // namespace

void Expander::expand_builtin(const Call& call, const Bindings& arguments, Scope& scope) {
  const Definition& callee = *call.callee;
  const auto jump_if = [&](Comparison comparison, int label) {
    const auto [left, right] = read_both(arguments[0].place, arguments[1].place);
    operations_.jump_if(comparison, left, right, label);
  };
  switch (callee.builtin) {
    case Builtin::move: expand_move(call, arguments, 0); break;
    case Builtin::move_if: {
      const int after = emitter_.new_labels();
      jump_if(opposite_of(callee.comparison), after);
      expand_move(call, arguments, 2);
      emitter_.place_label(after);
      break;
    }
    case Builtin::calculate: expand_calculation(call, arguments); break;
    case Builtin::length: expand_length(call, arguments, scope); break;
    case Builtin::normalize: {
      const Place value = readable(arguments[0].place);
      assign(arguments[0], [&](const Place& target) { operations_.move(target, value); });
      break;
    }
    case Builtin::get_counter: {
      const Place counter = operations_.zeroed(model_.counter_length);
      emitter_.emit({Op::get_counter, 0, counter.cell});
      assign(arguments[0], [&](const Place& target) {
        operations_.calculate(Function::move, call.name, target, counter, counter);
      });
      break;
    }
    case Builtin::set_counter: expand_set_counter(arguments[0].place); break;
    case Builtin::halt: emitter_.emit({Op::set_counter, 0, 0, emitter_.constant(~Word{0})}); break;
    case Builtin::get_counter_length:
      expand_setting(call, arguments[0], model_.counter_length);
      break;
    case Builtin::get_word_length:
      expand_setting(call, arguments[0], model_.memory.word_length);
      break;
    case Builtin::get_address_length:
      expand_setting(call, arguments[0], model_.memory.address_length);
      break;
    case Builtin::jump:
      scope.is_straight = false;
      emitter_.emit({Op::jump, 0, scope.first_label + call.arguments[0].label});
      break;
    case Builtin::jump_if:
      scope.is_straight = false;
      jump_if(callee.comparison, scope.first_label + call.arguments[2].label);
      break;
    case Builtin::leave:
      emitter_.emit(
          {Op::jump, 0, scope.first_label + static_cast<int>(scope.body->statements.size())});
      break;
    case Builtin::print:
    case Builtin::print_line: expand_print(call, arguments); break;
    case Builtin::check: expand_assertion(call, arguments); break;
    case Builtin::wait_frame: operations_.general(Function::wait_frame, {}); break;
    case Builtin::input: expand_input(call, arguments[0]); break;
    case Builtin::none: break;
  }
}

// A getter may change any variable, so a value that was read before it runs is copied.
Place Expander::held_across(const Place& value, const Place& later) {
  if (later.owner == nullptr || value.is_constant) {
    return value;
  }
  if (value.length != 0) {
    const Place copy = operations_.scratch(value.length);
    operations_.move(copy, value);
    return copy;
  }
  const Place length = operations_.scratch(word_bits);
  operations_.general(Function::length, length, value);
  operations_.general(Function::make_window, length, length);
  const Place copy{.cell = operations_.scratch(longest_value).cell, .window_cell = length.cell};
  operations_.move(copy, value);
  return copy;
}

std::pair<Place, Place> Expander::read_both(const Place& left, const Place& right) {
  const Place first = held_across(readable(left), right);
  return {first, readable(right)};
}

void Expander::assign(const Binding& target, const std::function<void(const Place&)>& write) {
  write_through(target.place, write);
  if (target.sign) {
    operations_.move(*target.sign, operations_.literal({}));
  }
}

void Expander::expand_move(const Call& call, const Bindings& arguments, std::size_t first) {
  const Binding& target = arguments[first];
  const Binding& source = arguments[first + 1];
  const bool loads = call.arguments[first + 1].follows_at_sign;
  if (call.arguments[first].follows_at_sign) {
    const auto [address, value] = read_both(target.place, source.place);
    operations_.store(address, loads ? operations_.load(value) : value);
    return;
  }
  Place value = readable(source.place);
  if (loads) {
    value = operations_.load(value);
  } else if (!target.place.is_whole) {
    value = held_across(value, target.place);
  }
  const auto write = [&](const Place& place) {
    operations_.calculate(Function::move, call.name, place, value, value);
  };
  if (target.sign && source.sign && !loads) {
    write(target.place);
    operations_.move(*target.sign, *source.sign);
  } else {
    assign(target, write);
  }
}

void Expander::expand_calculation(const Call& call, const Bindings& arguments) {
  const Binding& target = arguments[0];
  std::pair<Place, Place> sources;
  if (arguments.size() == 2) {
    sources.first = sources.second = readable(arguments[1].place);
  } else {
    sources = read_both(arguments[1].place, arguments[2].place);
  }
  if (!target.place.is_whole) {
    sources = {held_across(sources.first, target.place), held_across(sources.second, target.place)};
  }
  assign(target, [&](const Place& place) {
    operations_.calculate(call.callee->function, call.name, place, sources.first, sources.second);
  });
}

void Expander::expand_length(const Call& call, const Bindings& arguments, Scope& scope) {
  const Place& measured = arguments[1].place;
  if (measured.length == 0) {
    assign(arguments[0],
           [&](const Place& target) { operations_.general(Function::length, target, measured); });
    return;
  }
  // A local that only ever gets this length is a constant, and so are the lengths taken from it.
  const VariableId id = *call.arguments[0].variable;
  const Place& target = arguments[0].place;
  const Number length = Number::of(measured.length);
  if (scope.is_straight && !id.is_register && id.index >= scope.body->parameter_count &&
      scope.body->variables[id.index].write_count == 1 && target.is_whole &&
      length.length <= target.length) {
    scope.variables[id.index].place = operations_.constant(length, target.length);
  } else {
    expand_setting(call, arguments[0], measured.length);
  }
}

// Only the lengths of a memory that is not there are 0.
void Expander::expand_setting(const Call& call, const Binding& target, int value) {
  if (value == 0) {
    operations_.require_memory();
    return;
  }
  const Place number = operations_.literal(Number::of(value));
  assign(target, [&](const Place& place) {
    operations_.calculate(Function::move, call.name, place, number, number);
  });
}

void Expander::expand_set_counter(const Place& source) {
  Place counter =
      operations_.conform(readable(source), model_.counter_length, "the program counter");
  if (!counter.fits_word()) {
    const Place word = operations_.scratch(word_bits);
    operations_.general(Function::saturate, word, counter);
    counter = word;
  }
  emitter_.emit({Op::set_counter, 0, 0, operations_.word_of(counter, counter.length)});
}

void Expander::expand_print(const Call& call, const Bindings& arguments) {
  std::string text;
  if (!arguments.empty() && call.arguments[0].is_string) {
    text = call.arguments[0].text;
  } else if (!arguments.empty()) {
    Place value = readable(arguments[0].place);
    Place sign;
    if (call.arguments[0].follows_at_sign) {
      value = operations_.load(value);
    } else if (arguments[0].sign) {
      sign.cell = operations_.word_of(*arguments[0].sign, 1);
    }
    operations_.general(call.callee->function, {}, value, sign);
  }
  if (call.callee->builtin == Builtin::print_line) {
    text += '\n';
  }
  if (!text.empty()) {
    operations_.general(Function::print_text, {}, {}, {}, text);
  }
}

void Expander::expand_assertion(const Call& call, const Bindings& arguments) {
  const Comparison comparison = call.callee->comparison;
  const int holds = emitter_.new_labels();
  const auto [left, right] = read_both(arguments[0].place, arguments[1].place);
  operations_.jump_if(comparison, left, right, holds);
  const std::string claim =
      arguments.size() == 3 ? call.arguments[2].text
                            : fmt::format("{} {} {}", call.arguments[0].text,
                                          comparison_signs[static_cast<std::size_t>(comparison)],
                                          call.arguments[1].text);
  operations_.general(Function::fail_assertion, {}, left, right, "assertion failed: " + claim);
  emitter_.place_label(holds);
}

void Expander::expand_input(const Call& call, const Binding& target) {
  const Place word = operations_.scratch(word_bits);
  operations_.general(call.callee->function, word, {}, {},
                      call.arguments.size() == 2 ? call.arguments[1].text : "");
  assign(target, [&](const Place& place) { operations_.general(Function::truncate, place, word); });
}

}  // namespace byteyard::asb
