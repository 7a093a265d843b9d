#include "core/lang/basm/syntax/fake_instructions.h"

#include <algorithm>
#include <array>
#include <initializer_list>

#include "core/lang/basm/directives/directive.h"

namespace byteyard::basm {
namespace {

using O = isa::z80::Operand;

constexpr std::array<std::string_view, 4> own_mnemonics = {"exa", "jq", "sl1", "srl8"};
constexpr std::array<std::string_view, 14> countable = {"nop", "halt", "ldi",  "ldd",  "ini",
                                                        "ind", "outi", "outd", "rlca", "rrca",
                                                        "rla", "rra",  "cpi",  "cpd"};

struct Halves {
  O high = O::none;
  O low = O::none;
};

Halves halves_of(O pair) {
  switch (pair) {
    case O::bc: return {O::b, O::c};
    case O::de: return {O::d, O::e};
    case O::hl: return {O::h, O::l};
    case O::ix: return {O::ixh, O::ixl};
    case O::iy: return {O::iyh, O::iyl};
    default: return {};
  }
}

bool is_index(O shape) {
  return shape == O::ix || shape == O::iy;
}
bool is_indexed(O shape) {
  return shape == O::at_ix || shape == O::at_iy;
}

// Tries a recipe. If the Z80 lacks one of its steps, as for `rl ix`, there is no such fake.
class Expander {
 public:
  Expander(Span span, std::string_view mnemonic, std::span<const WrittenOperand> operands,
           Forest& forest)
      : span_(span), mnemonic_(mnemonic), operands_(operands), forest_(forest) {}

  bool add_to(Block& block) {
    if (!respell()) {
      combine();
      is_combined_ = true;
    }
    if (!is_possible_ || steps_.empty()) {
      return false;
    }
    if (is_combined_) {
      block.emplace_back(
          span_, Mistake{"the Z80 has no such instruction, so this is a fake made of others", span_,
                         true});
    }
    block.insert(block.end(), steps_.begin(), steps_.end());
    return true;
  }

 private:
  // Another way to write real instructions, which needs no warning.
  bool respell() {
    const bool is_countable = std::count(countable.begin(), countable.end(), mnemonic_) > 0;
    if ((mnemonic_ == "exa" && operands_.empty()) || matches("ex", O::af, O::af)) {
      add("ex", {{O::af}, {O::af_shadow}});
    } else if (matches("ex", O::hl, O::de) || (mnemonic_ == "ex" && shape(1) == O::at_sp)) {
      add("ex", {operands_[1], operands_[0]});
    } else if (matches("out", O::at_c, O::none) || matches("out", O::at_c, O::f)) {
      add("out", {operands_[0], number(0)});
    } else if (mnemonic_ == "sl1") {
      add("sll", operands_);
    } else if (mnemonic_ == "push" || mnemonic_ == "pop") {
      for (const WrittenOperand& operand : operands_) {
        add(mnemonic_, {operand});
      }
    } else if (mnemonic_ == "jq") {
      add_shortest_jump();
    } else if (is_countable && matches(mnemonic_, O::value, O::none)) {
      add(mnemonic_, {});
      wrap_in(*find_directive("repeat"), {operands_[0].expression});
    } else {
      return false;
    }
    return true;
  }

  // The choice waits for the target's value, so a directive makes it from the two candidates.
  void add_shortest_jump() {
    add("jp", operands_);
    if (is_possible_ && operands_.back().shape == O::value) {
      add("jr", operands_);
      is_possible_ = true;  // JR lacks four of the conditions.
      wrap_in(shortest_jump_directive(), {operands_.back().expression});
    }
  }

  void combine() {
    if (operands_.size() == 1 && halves_of(shape(0)).low != O::none) {
      shift_pair();
    } else if (operands_.size() != 2) {
      return;
    } else if (mnemonic_ == "ld") {
      load_pair(operands_[0], operands_[1]);
    } else if (mnemonic_ == "rst" && shape(1) == O::value) {
      restart_if();
    } else if (shape(0) == O::de || shape(0) == O::hl) {
      pair_arithmetic();
    }
  }

  void load_pair(WrittenOperand to, WrittenOperand from) {
    const Halves target = halves_of(to.shape);
    const Halves source = halves_of(from.shape);
    if (matches("ld", O::hl, O::sp)) {
      add("ld", {to, number(0)});
      add("add", {to, from});
    } else if ((to.shape == O::hl && is_index(from.shape)) ||
               (is_index(to.shape) && from.shape == O::hl)) {
      add("push", {from});
      add("pop", {to});
    } else if (target.low != O::none && source.low != O::none) {
      add("ld", {{target.low}, {source.low}});
      add("ld", {{target.high}, {source.high}});
    } else if (target.low != O::none || source.low != O::none) {
      const bool is_store = source.low != O::none;
      transfer_pair(is_store ? from.shape : to.shape, is_store ? to : from, is_store);
    }
  }

  void transfer_pair(O pair, WrittenOperand memory, bool is_store) {
    const auto transfer = [&](O half, WrittenOperand place) {
      add("ld", {is_store ? place : WrittenOperand{half}, is_store ? WrittenOperand{half} : place});
    };
    const Halves halves = halves_of(pair);
    if (is_indexed(memory.shape)) {
      transfer(halves.low, memory);
      const Expression* one = number(1).expression;
      transfer(halves.high,
               {memory.shape, memory.expression != nullptr
                                  ? forest_.binary(Operator::add, memory.expression, one)
                                  : one});
    } else if (memory.shape == O::at_hl && pair != O::hl) {
      transfer(halves.low, memory);
      add("inc", {{O::hl}});
      transfer(halves.high, memory);
      add("dec", {{O::hl}});
    }
  }

  void shift_pair() {
    const auto [high, low] = halves_of(shape(0));
    const auto on = [&](std::string_view mnemonic, O half) { add(mnemonic, {{half}}); };
    if (mnemonic_ == "srl" || mnemonic_ == "sra" || mnemonic_ == "rr") {
      on(mnemonic_, high);
      on("rr", low);
    } else if (mnemonic_ == "sla" || mnemonic_ == "sll" || mnemonic_ == "rl") {
      on(mnemonic_, low);
      on("rl", high);
    } else if (mnemonic_ == "rlc" || mnemonic_ == "rrc") {
      const bool is_left = mnemonic_ == "rlc";
      on(is_left ? "sla" : "srl", high);
      on(is_left ? "rl" : "rr", low);
      on(is_left ? "rr" : "rl", high);
      on(mnemonic_, high);
    } else if (mnemonic_ == "srl8") {
      add("ld", {{low}, {high}});
      add("ld", {{high}, number(0)});
    }
  }

  // A jump into its own displacement, #FF, which runs as `rst #38`.
  void restart_if() {
    const Expression& target = *operands_[1].expression;
    if (target.kind == Expression::Kind::literal && target.value == Value::integer(0x38)) {
      const Expression* here = &forest_.add(Expression::Kind::code_address, span_);
      add("jr",
          {operands_[0], {O::value, forest_.binary(Operator::add, here, number(1).expression)}});
    }
  }

  // Only HL has 16-bit arithmetic, so DE trades places with it for the while.
  void pair_arithmetic() {
    O source = shape(1);
    if (mnemonic_ == "sub") {
      add("or", {{O::a}});
    } else if (mnemonic_ != "add" && mnemonic_ != "adc" && mnemonic_ != "sbc") {
      return;
    }
    const bool is_traded = shape(0) == O::de;
    if (is_traded) {
      source = source == O::de ? O::hl : (source == O::hl ? O::de : source);
      add("ex", {{O::de}, {O::hl}});
    }
    add(mnemonic_ == "sub" ? "sbc" : mnemonic_, {{O::hl}, {source}});
    if (is_traded) {
      add("ex", {{O::de}, {O::hl}});
    }
  }

  O shape(std::size_t index) const {
    return index < operands_.size() ? operands_[index].shape : O::none;
  }

  bool matches(std::string_view mnemonic, O first, O second) const {
    return mnemonic_ == mnemonic && shape(0) == first && shape(1) == second && shape(2) == O::none;
  }

  WrittenOperand number(int value) {
    return {O::value, forest_.literal(Value::integer(value), span_)};
  }

  void add(std::string_view mnemonic, std::span<const WrittenOperand> operands) {
    is_possible_ = is_possible_ &&
                   add_instruction(steps_, span_, *isa::z80::find_mnemonic(mnemonic), operands);
  }
  void add(std::string_view mnemonic, std::initializer_list<WrittenOperand> operands) {
    add(mnemonic, std::span(operands.begin(), operands.size()));
  }

  void wrap_in(const Directive& directive, std::vector<const Expression*> arguments) {
    const Block& body = forest_.blocks.emplace_back(std::move(steps_));
    steps_.clear();
    steps_.emplace_back(span_,
                        Command{&directive, nullptr, std::move(arguments), &body, nullptr, span_});
  }

  Span span_;
  std::string_view mnemonic_;
  std::span<const WrittenOperand> operands_;
  Forest& forest_;
  Block steps_;
  bool is_possible_ = true;
  bool is_combined_ = false;
};

}  // namespace

std::span<const std::string_view> fake_mnemonics() {
  return own_mnemonics;
}

bool is_fake_mnemonic(std::string_view lower) {
  return std::count(own_mnemonics.begin(), own_mnemonics.end(), lower) > 0;
}

bool add_fake_instruction(Block& block, Span span, std::string_view mnemonic,
                          std::span<const WrittenOperand> operands, Forest& forest) {
  return Expander(span, mnemonic, operands, forest).add_to(block);
}

}  // namespace byteyard::basm
