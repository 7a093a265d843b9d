#pragma once

#include <optional>
#include <vector>

#include "core/lang/basm/syntax/expression_parser.h"
#include "core/lang/basm/syntax/written_instruction.h"

namespace byteyard::basm {

class InstructionParser {
 public:
  InstructionParser(Scanner& scanner, Forest& forest)
      : scanner_(scanner), forest_(forest), expressions_(scanner, forest) {}

  // Takes one instruction and adds what it stands for to `block`, or throws a Failure.
  void parse(Block& block);
  // For a caller that has looked up the next word already.
  void parse(Block& block, const Name& mnemonic);

 private:
  WrittenOperand operand();
  std::optional<WrittenOperand> enclosed_operand(char close);
  isa::z80::Operand take_register();
  bool starts_outside_modules(const Name& mnemonic) const;
  bool at_operand_end() const;
  [[noreturn]] void refuse(const Name& mnemonic, std::span<const WrittenOperand> operands,
                           Span span) const;

  Scanner& scanner_;
  Forest& forest_;
  ExpressionParser expressions_;
};

}  // namespace byteyard::basm
