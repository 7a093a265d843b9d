#include "core/lang/basm/syntax/written_instruction.h"

namespace byteyard::basm {

bool add_instruction(Block& block, Span span, isa::z80::Mnemonic mnemonic,
                     std::span<const WrittenOperand> operands) {
  using isa::z80::Operand;
  isa::z80::Operands shapes{};
  if (operands.size() > shapes.size()) {
    return false;
  }
  Instruction instruction;
  for (std::size_t index = 0; index < operands.size(); ++index) {
    const auto [shape, expression] = operands[index];
    shapes[index] = shape;
    if (shape == Operand::at_ix || shape == Operand::at_iy) {
      instruction.displacement = expression;
    } else if (shape == Operand::value || shape == Operand::at_value) {
      instruction.value = expression;
    }
  }
  instruction.form = isa::z80::find_form(mnemonic, shapes);
  if (instruction.form == nullptr ||
      (instruction.displacement != nullptr && !instruction.form->has_displacement)) {
    return false;
  }
  block.emplace_back(span, instruction);
  return true;
}

}  // namespace byteyard::basm
