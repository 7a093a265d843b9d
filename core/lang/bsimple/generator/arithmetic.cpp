#include "core/lang/bsimple/generator/arithmetic.h"

#include <fmt/format.h>

#include <bit>
#include <cstdlib>

namespace byteyard::bsimple {
namespace {

constexpr int most_increments = 4;
constexpr int most_additions = 20;  // Past this, the run-time routine is a better use of space.
constexpr Word largest_byte_divisor = 127;

void load(Code& code, std::string_view target, Word value) {
  code.emit("ld", target, std::to_string(value));
}

void subtract(Code& code, std::string_view right) {
  code.emit("or", "a");
  code.emit("sbc", "hl", right);
}

void negate(Code& code) {
  code.emit("ex", "de", "hl");
  subtract(code, "hl");
  code.emit("sbc", "hl", "de");
}

void add_constant(Code& code, Word value) {
  if (std::abs(value) > most_increments) {
    load(code, "de", value);
    code.emit("add", "hl", "de");
    return;
  }
  for (int count = std::abs(value); count > 0; --count) {
    code.emit(value > 0 ? "inc" : "dec", "hl");
  }
}

// Doubles for each bit of the factor, and adds the operand for each that is set.
bool multiply_by_constant(Code& code, Word value, std::string_view left_holder) {
  const auto factor = static_cast<unsigned>(std::abs(value));
  const int width = static_cast<int>(std::bit_width(factor));
  if (factor == 0 || width + std::popcount(factor) > most_additions) {
    return false;
  }
  const std::string_view addend = left_holder == "bc" ? "bc" : "de";
  if (!std::has_single_bit(factor) && addend == "de") {
    emit_copy(code, "de", left_holder);
  }
  for (int bit = width - 2; bit >= 0; --bit) {
    code.emit("add", "hl", "hl");
    if ((factor >> bit & 1) != 0) {
      code.emit("add", "hl", addend);
    }
  }
  if (value < 0) {
    negate(code);
  }
  return true;
}

bool divide_by_constant(Code& code, Operator operation, Word value) {
  const bool wants_quotient = operation == Operator::divide;
  const Word divisor = std::abs(value);
  if (divisor < 2 || value == lowest_word) {
    return false;
  }
  if (std::has_single_bit(static_cast<unsigned>(divisor))) {
    load(code, "de", divisor - 1);
    if (wants_quotient) {
      load(code, "a", std::countr_zero(static_cast<unsigned>(divisor)));
    }
    code.emit("call", wants_quotient ? "__bs_divide_by_power" : "__bs_remainder_by_power");
  } else {
    const bool is_small = divisor <= largest_byte_divisor;
    load(code, is_small ? "e" : "de", divisor);
    code.emit("call", is_small ? "__bs_divide_by_byte" : "__bs_divide_by_positive");
    if (!wants_quotient) {
      code.emit("ex", "de", "hl");
    }
  }
  if (wants_quotient && value < 0) {
    negate(code);
  }
  return true;
}

// No instruction reaches the top byte of HL, so this serves where that byte is kept or cleared.
bool combine_with_constant(Code& code, std::string_view mnemonic, Word value) {
  const int neutral = mnemonic == "and" ? 0xFF : 0;
  const int top = value >> 16 & 0xFF;
  const int high = value >> 8 & 0xFF;
  const int low = value & 0xFF;
  const auto combine = [&](std::string_view source, int byte, std::string_view target) {
    code.emit("ld", "a", source);
    code.emit(mnemonic, std::to_string(byte));
    if (!target.empty()) {
      code.emit("ld", target, "a");
    }
  };
  if (top == neutral) {
    if (high != neutral) {
      combine("h", high, "h");
    }
    if (low != neutral) {
      combine("l", low, "l");
    }
    return true;
  }
  if (mnemonic != "and" || top != 0) {
    return false;
  }
  if (high != 0) {
    combine("h", high, "d");
  }
  combine("l", low, "");
  code.emit("sbc", "hl", "hl");  // AND has cleared the carry.
  if (high != 0) {
    code.emit("ld", "h", "d");
  }
  code.emit("ld", "l", "a");
  return true;
}

bool emit_shortcut(Code& code, Operator operation, Word right, std::string_view left_holder) {
  switch (operation) {
    case Operator::add: add_constant(code, right); return true;
    case Operator::multiply: return multiply_by_constant(code, right, left_holder);
    case Operator::divide:
    case Operator::remainder: return divide_by_constant(code, operation, right);
    case Operator::bit_and: return combine_with_constant(code, "and", right);
    case Operator::bit_or: return combine_with_constant(code, "or", right);
    case Operator::bit_xor: return combine_with_constant(code, "xor", right);
    default: return false;
  }
}

// Turns a comparison's flags into -1 or 0. After a test for equality HL holds the difference.
void make_truth(Code& code, std::string_view condition) {
  if (condition.ends_with('z')) {
    load(code, "de", -1);
    code.emit("add", "hl", "de");
    condition = condition == "nz" ? "c" : "nc";
  }
  if (condition == "nc") {
    code.emit("ccf");
  }
  code.emit("sbc", "hl", "hl");
}

// Each order asks whether the left operand is below a bound: the right one, or one more than that.
bool includes_right(Operator order) {
  return order == Operator::greater || order == Operator::less_or_equal;
}

bool wants_below(Operator order) {
  return order == Operator::less || order == Operator::less_or_equal;
}

std::string_view routine_for(Operator operation) {
  switch (operation) {
    case Operator::multiply: return "__bs_multiply";
    case Operator::bit_and: return "__bs_and";
    case Operator::bit_or: return "__bs_or";
    case Operator::bit_xor: return "__bs_xor";
    default: return "__bs_divide";
  }
}

}  // namespace

void emit_copy(Code& code, std::string_view target, std::string_view source) {
  if (source == "iy") {
    code.emit("lea", target, "iy+0");
  } else if (source == "hl") {
    code.emit("ex", "de", "hl");
    emit_copy(code, "hl", "de");
  } else if (target == "hl") {
    // Half the cycles of a push and a pop.
    subtract(code, "hl");
    code.emit("add", "hl", source);
  } else {
    code.emit("ex", "de", "hl");
    emit_copy(code, "hl", source);
    code.emit("ex", "de", "hl");
  }
}

void emit_operation(Code& code, Operator operation, std::string_view right) {
  if (is_comparison(operation)) {
    make_truth(code, emit_comparison(code, operation, right));
  } else if (operation == Operator::add) {
    code.emit("add", "hl", right);
  } else if (operation == Operator::subtract) {
    subtract(code, right);
  } else {
    if (right != "de") {
      emit_copy(code, "de", right);
    }
    code.emit("call", routine_for(operation));
    if (operation == Operator::remainder) {
      code.emit("ex", "de", "hl");
    }
  }
}

void emit_operation(Code& code, Operator operation, Word right, std::string_view left_holder) {
  if (is_comparison(operation)) {
    make_truth(code, emit_comparison(code, operation, right));
  } else if (!emit_shortcut(code, operation, right, left_holder)) {
    load(code, "de", right);
    emit_operation(code, operation, "de");
  }
}

std::string_view emit_comparison(Code& code, Operator operation, std::string_view right) {
  if (operation == Operator::equal || operation == Operator::not_equal) {
    subtract(code, right);
    return operation == Operator::equal ? "z" : "nz";
  }
  // Below is the sign of the difference, turned over by an overflow. ADD keeps the overflow flag.
  const std::string signed_result = code.new_label("signed");
  if (includes_right(operation)) {
    code.emit("scf");
    code.emit("sbc", "hl", right);
  } else {
    subtract(code, right);
  }
  code.emit("add", "hl", "hl");
  code.jump("po", signed_result);
  code.emit("ccf");
  code.place(signed_result);
  return wants_below(operation) ? "c" : "nc";
}

std::string_view emit_comparison(Code& code, Operator operation, Word right) {
  const bool is_equality = operation == Operator::equal || operation == Operator::not_equal;
  if (is_equality && right == 0) {
    code.emit("add", "hl", "de");
    return emit_comparison(code, operation, "de");
  }
  const Word bound = wrap(right + (includes_right(operation) ? 1 : 0));
  if (is_equality || bound == lowest_word) {
    load(code, "de", right);
    return emit_comparison(code, operation, "de");
  }
  if (bound == 0) {
    code.emit("add", "hl", "hl");
    return wants_below(operation) ? "c" : "nc";
  }
  // With their signs turned over, words compare as unsigned numbers do.
  code.emit("ld", "de", "$800000");
  code.emit("add", "hl", "de");
  code.emit("ld", "de", fmt::format("$800000{:+}", -bound));
  code.emit("add", "hl", "de");
  return wants_below(operation) ? "nc" : "c";
}

}  // namespace byteyard::bsimple
