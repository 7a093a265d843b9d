#include <fmt/format.h>

#include <array>

#include "core/isa/decoder.h"
#include "emu/baslike/bytecode.h"

namespace byteyard::isa {
namespace {

namespace machine = emu::baslike;
using machine::Operation;
using machine::slot_size;

constexpr Remark baslike_meanings[] = {
    {"mds", "Chooses the cell that ops change"},
    {"mdx", "Chooses the cell that MDX reads"},
    {"set", "Sets the write cell"},
    {"add", "Adds to the write cell"},
    {"mul", "Multiplies the write cell"},
    {"div", "Divides the write cell, rounding down"},
    {"neg", "Negates the write cell"},
    {"ife", "Runs what follows if the write cell equals the value"},
    {"ifl", "Runs what follows if the write cell is less than the value"},
    {"ifg", "Runs what follows if the write cell is greater than the value"},
    {"els", "Starts what runs if the test fails"},
    {"enf", "Ends an IF"},
    {"def", "Makes a label"},
    {"jmp", "Jumps to a label"},
    {"fnc", "Starts a function"},
    {"end", "Ends a function"},
    {"cal", "Calls a function"},
    {"ret", "Leaves a function with a cell's value"},
    {"prn", "Prints a word or a value"},
    {"mem", "Prints all the cells"},
    {"push", "Copies the cells to the one snapshot"},
    {"pop", "Copies the snapshot back to the cells"},
};

// In the order of Operation.
constexpr std::array<std::string_view, static_cast<int>(Operation::data)> mnemonics = {
    "MDS", "MDX", "SET", "ADD", "MUL", "DIV", "NEG", "IFE",  "IFL", "IFG",
    "JMP", "CAL", "RET", "END", "PRN", "PRN", "MEM", "PUSH", "POP"};

std::string text_of(machine::Operand operand) {
  switch (operand.source) {
    case machine::Source::write_cell: return "MDS";
    case machine::Source::read_cell: return "MDX";
    case machine::Source::result: return "RET";
    case machine::Source::argument: return fmt::format("ARG{}", operand.value);
    case machine::Source::cell: return fmt::format("#{}", operand.value);
    default: return std::to_string(operand.value);
  }
}

std::optional<Instruction> decode_baslike(std::span<const std::uint8_t> bytes,
                                          std::uint32_t /*address*/, Widths& /*widths*/) {
  if (bytes.size() < slot_size || bytes[0] >= mnemonics.size()) {
    return std::nullopt;
  }
  const auto [operation, operand, count] = machine::decode(bytes.data());
  const bool is_test = operation >= Operation::if_equal && operation <= Operation::if_greater;
  const auto value = static_cast<std::uint32_t>(operand.value);
  std::uint64_t size = slot_size * (1 + count + (is_test ? 1 : 0));
  Instruction instruction{.mnemonic = std::string(mnemonics[bytes[0]]), .time = {1, 1}};
  if (operation == Operation::jump || operation == Operation::call) {
    instruction.address = value;
    instruction.operands = instruction.address_text = fmt::format("${:04X}", value);
  } else if (operation == Operation::print_text) {
    size += machine::padded_to_slots(value);
    instruction.operands = fmt::format("({} bytes)", value);
  } else if (!is_among("NEG END MEM PUSH POP", instruction.mnemonic)) {
    instruction.operands = text_of(operand);
  }
  instruction.size = static_cast<int>(size);
  return size <= bytes.size() ? std::optional(std::move(instruction)) : std::nullopt;
}

std::string_view baslike_meaning_of(std::string_view mnemonic) {
  return remark_on(baslike_meanings, mnemonic);
}

}  // namespace

const Decoder baslike_decoder{decode_baslike, baslike_meaning_of, "cycles"};

}  // namespace byteyard::isa
