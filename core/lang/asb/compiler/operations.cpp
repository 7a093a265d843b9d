#include "core/lang/asb/compiler/operations.h"

namespace byteyard::asb {
namespace {

using emu::asb::mask_of;
using emu::asb::word_bits;
using emu::asb::words_for;

// Up to this length, an instruction for each word is faster than one general operation.
constexpr int longest_unrolled = 512;

bool is_bitwise(Function function) {
  return function == Function::move || function == Function::bit_not ||
         function == Function::bit_and || function == Function::bit_or ||
         function == Function::bit_xor;
}

// Whether a shift and a mask reach it.
bool lies_in_one_cell(const Place& place) {
  return place.window && !place.window->is_reversed &&
         static_cast<int>(place.window->low % word_bits) + place.length <= word_bits;
}

Cell cell_within(const Place& place) {
  return place.cell + static_cast<Cell>(place.window->low / word_bits);
}

std::uint8_t shift_within(const Place& place) {
  return static_cast<std::uint8_t>(place.window->low % word_bits);
}

Op word_op_for(Function function) {
  switch (function) {
    case Function::sign_extend: return Op::sign_extend;
    case Function::add:
    case Function::add_with_carry: return Op::add;
    case Function::subtract:
    case Function::subtract_with_borrow: return Op::subtract;
    case Function::multiply: return Op::multiply;
    case Function::divide: return Op::divide;
    case Function::remainder: return Op::remainder;
    case Function::bit_and: return Op::bit_and;
    case Function::bit_or: return Op::bit_or;
    case Function::bit_not:
    case Function::bit_xor: return Op::bit_xor;
    default: return Op::move;
  }
}

Instruction jump_for(Comparison comparison, Cell left, Cell right, int label) {
  switch (comparison) {
    case Comparison::equal: return {Op::jump_if_equal, 0, label, left, right};
    case Comparison::unequal: return {Op::jump_if_unequal, 0, label, left, right};
    case Comparison::less: return {Op::jump_if_less, 0, label, left, right};
    case Comparison::at_most: return {Op::jump_if_at_most, 0, label, left, right};
    case Comparison::greater: return {Op::jump_if_less, 0, label, right, left};
    default: return {Op::jump_if_at_most, 0, label, right, left};
  }
}

}  // namespace

Place Operations::literal(const Number& number) {
  Place place = constant(number, number.length);
  place.kind = number.is_negative ? Operand::Kind::negative_literal : Operand::Kind::literal;
  return place;
}

Place Operations::constant(const Number& number, int length) {
  Place place = Place::whole(emitter_.constant(number.at_length(length)), length);
  place.is_constant = true;
  return place;
}

Place Operations::scratch(int length) {
  return Place::whole(emitter_.allocate(words_for(length)), length);
}

Place Operations::zeroed(int length) {
  const Place place = scratch(length);
  if (place.fits_word()) {
    emitter_.emit({Op::move, 0, place.cell, emitter_.constant(0)});
  } else {
    emitter_.emit({Op::clear, 0, place.cell, 0, 0, static_cast<Word>(words_for(length))});
  }
  return place;
}

std::optional<Word> Operations::known_value(const Place& place) {
  if (!place.is_constant || !place.window || !place.fits_word()) {
    return std::nullopt;
  }
  return read_window(&emitter_.code().cells[place.cell], *place.window);
}

Place Operations::narrow(const Place& place, const Place& first,
                         const std::optional<Place>& second) {
  Place part = place;
  part.is_whole = false;
  const std::optional<Word> from = known_value(first);
  const std::optional<Word> to = known_value(second.value_or(first));
  const bool is_known = from && to && std::max(*from, *to) < longest_value;
  if (is_known && place.window && std::max(*from, *to) < static_cast<Word>(place.length)) {
    part.window = place.window->narrowed(static_cast<int>(*from), static_cast<int>(*to));
    part.length = part.window->length;
    return part;
  }
  part.window.reset();
  part.window_cell = emitter_.allocate(1);
  part.length = second ? 0 : 1;
  if (is_known) {
    part.length = std::abs(static_cast<int>(*from) - static_cast<int>(*to)) + 1;
  }
  general(Function::narrow, {.cell = part.window_cell, .window_cell = window_cell_of(place)}, first,
          second.value_or(first));
  return part;
}

Place Operations::conform(const Place& value, int length, const std::string& subject) {
  if (value.length == length) {
    return value;
  }
  const Place copy = scratch(length);
  if (value.is_literal() && value.length < length) {
    move(copy, value);
  } else {
    general(Function::conform, copy, value, {}, subject);
  }
  return copy;
}

void Operations::calculate(Function function, const std::string& name, const Place& target,
                           const Place& left, const Place& right) {
  const bool is_sound = lengths_agree(function, target.length, left.extent(), right.extent());
  if (is_sound && target.fits_word() && left.fits_word() && right.fits_word()) {
    calculate_in_words(function, target, left, right);
  } else if (is_sound && is_bitwise(function) && target.length <= longest_unrolled &&
             target.window && left.window && right.window) {
    calculate_word_by_word(function, target, left, right);
  } else {
    general(function, target, left, right, name);
  }
}

void Operations::calculate_in_words(Function function, const Place& target, const Place& left,
                                    const Place& right) {
  const int length = source_length(function, target.length, left.extent(), right.extent());
  Instruction instruction{.op = word_op_for(function),
                          .shift = static_cast<std::uint8_t>(length),
                          .left = word_of(left, length),
                          .mask = mask_of(target.length)};
  if (instruction.op == Op::move) {
    put_word(target, instruction.left);
    return;
  }
  if (function == Function::bit_not) {
    instruction.right = emitter_.constant(instruction.mask);
  } else if (function != Function::sign_extend) {
    instruction.right = word_of(right, length);
  }
  instruction.target = target.is_whole ? target.cell : emitter_.allocate(1);
  emitter_.emit(instruction);
  put_word(target, instruction.target);
}

void Operations::calculate_word_by_word(Function function, const Place& target, const Place& left,
                                        const Place& right) {
  const int length = target.length;
  const bool may_overlap = target.cell == left.cell || target.cell == right.cell;
  const Place result = may_overlap ? scratch(length) : target;
  for (int index = 0; index < words_for(length); ++index) {
    calculate_in_words(function, part_of(result, index, length), part_of(left, index, length),
                       part_of(right, index, length));
  }
  if (may_overlap) {
    calculate_word_by_word(Function::move, target, result, result);
  }
}

// Word number `index` of a place whose window is known. A literal is stretched to `length`.
Place Operations::part_of(const Place& place, int index, int length) {
  Place part = place;
  if (place.is_literal()) {
    const auto first = emitter_.code().cells.begin() + place.cell;
    part = constant({{first, first + words_for(place.length)},
                     place.length,
                     place.kind == Operand::Kind::negative_literal},
                    length);
  }
  part.window = part.window->part(index);
  part.length = part.window->length;
  part.cell = cell_within(part);
  part.window->low = shift_within(part);
  part.is_whole = part.length == word_bits && lies_in_one_cell(part);
  return part;
}

void Operations::jump_if(Comparison comparison, const Place& left, const Place& right, int label) {
  const auto is_too_long = [](const Place& side, const Place& other) {
    return side.kind == Operand::Kind::negative_literal && side.length > other.length;
  };
  if (left.fits_word() && right.fits_word() && !is_too_long(left, right) &&
      !is_too_long(right, left)) {
    const int length = std::max(left.length, right.length);
    const Cell first = word_of(left, length);
    emitter_.emit(jump_for(comparison, first, word_of(right, length), label));
    return;
  }
  const Place order = scratch(word_bits);
  general(Function::compare, order, left, right);
  emitter_.emit(jump_for(comparison, order.cell, emitter_.constant(1), label));
}

Place Operations::load(const Place& address) {
  if (!require_memory()) {
    return zeroed(1);
  }
  const Place checked = conform(address, memory_.address_length, "an address");
  const Place value = scratch(memory_.word_length);
  if (memory_fits_words()) {
    emitter_.emit({Op::load, 0, value.cell, word_of(checked, checked.length)});
  } else {
    general(Function::load, value, checked);
  }
  return value;
}

void Operations::store(const Place& address, const Place& value) {
  if (!require_memory()) {
    return;
  }
  const Place checked = conform(address, memory_.address_length, "an address");
  if (memory_fits_words() && value.fits_word() && value.extent().suits(memory_.word_length)) {
    const Cell address_cell = word_of(checked, checked.length);
    emitter_.emit({Op::store, 0, 0, address_cell, word_of(value, memory_.word_length)});
  } else {
    general(Function::store, {}, checked, conform(value, memory_.word_length, "a memory word"));
  }
}

Cell Operations::word_of(const Place& place, int length) {
  if (const std::optional<Word> value = known_value(place)) {
    const bool is_negative = place.kind == Operand::Kind::negative_literal;
    return emitter_.constant(
        is_negative ? emu::asb::extend_sign(*value, place.length) & mask_of(length) : *value);
  }
  if (place.is_whole) {
    return place.cell;
  }
  const Cell value = emitter_.allocate(1);
  if (lies_in_one_cell(place)) {
    emitter_.emit(
        {Op::extract, shift_within(place), value, cell_within(place), 0, mask_of(place.length)});
  } else {
    emitter_.emit({Op::read, 0, value, place.cell, window_cell_of(place)});
  }
  return value;
}

void Operations::put_word(const Place& target, Cell value) {
  if (target.is_whole) {
    if (target.cell != value) {
      emitter_.emit({Op::move, 0, target.cell, value});
    }
  } else if (lies_in_one_cell(target)) {
    emitter_.emit(
        {Op::deposit, shift_within(target), cell_within(target), value, 0, mask_of(target.length)});
  } else {
    emitter_.emit({Op::write, 0, target.cell, value, window_cell_of(target)});
  }
}

Cell Operations::window_cell_of(const Place& place) {
  return place.window ? emitter_.constant(place.window->packed()) : place.window_cell;
}

void Operations::general(Function function, const Place& target, const Place& left,
                         const Place& right, const std::string& text) {
  const auto operand = [&](const Place& place) {
    return Operand{place.cell, window_cell_of(place), place.kind};
  };
  emitter_.emit(emu::asb::GeneralOperation{function, operand(target), operand(left), operand(right),
                                           emitter_.text(text)});
  // Word instructions trust a short value's spare bits to be 0, and a scratch cell's may not be.
  if (target.is_whole && target.cell < 0 && target.length < word_bits) {
    emitter_.emit({Op::extract, 0, target.cell, target.cell, 0, mask_of(target.length)});
  }
}

bool Operations::require_memory() {
  if (memory_.word_length == 0) {
    fail("this machine has no memory; define it with .memory");
  }
  return memory_.word_length != 0;
}

bool Operations::memory_fits_words() const {
  return memory_.word_length <= word_bits && memory_.address_length <= word_bits;
}

}  // namespace byteyard::asb
