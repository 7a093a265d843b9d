#include "core/lang/basm/syntax/instruction_parser.h"

#include "core/lang/basm/failure.h"
#include "core/lang/basm/syntax/fake_instructions.h"

namespace byteyard::basm {
namespace {

using isa::z80::Operand;

constexpr std::size_t most_operands = 16;  // PUSH and POP take several.

}  // namespace

void InstructionParser::parse(Block& block) {
  parse(block, forest_.names.intern(scanner_.word()));
}

// instruction := mnemonic [ operand { "," operand } ]
void InstructionParser::parse(Block& block, const Name& mnemonic) {
  const Scanner::Mark start = scanner_.mark();
  if (!mnemonic.is_instruction) {
    scanner_.fail_expecting("an instruction");
  }
  scanner_.take(mnemonic.text.size());

  std::array<WrittenOperand, most_operands> storage;
  std::size_t count = 0;
  if ((!scanner_.at_statement_end() || starts_outside_modules(mnemonic)) &&
      scanner_.peek() != ')') {
    do {
      storage[count++] = operand();
    } while (count < most_operands && scanner_.accept(','));
  }
  if (!at_operand_end()) {
    scanner_.fail_expecting("',' or the end of the instruction");
  }

  const std::span operands(storage.data(), count);
  const Span span = scanner_.span_from(start);
  if (!(mnemonic.mnemonic && add_instruction(block, span, *mnemonic.mnemonic, operands)) &&
      !add_fake_instruction(block, span, mnemonic.lower, operands, forest_)) {
    refuse(mnemonic, operands, span);
  }
}

// A register's name is a register only as a whole operand, and parentheses mean memory only if they
// enclose the whole operand: `ld a,(2+3)*2` loads 10.
WrittenOperand InstructionParser::operand() {
  const Scanner::Mark start = scanner_.mark();
  if (const Operand shape = take_register(); shape != Operand::none && at_operand_end()) {
    return {shape};
  }
  scanner_.return_to(start);
  if (scanner_.peek() == '(' || scanner_.peek() == '[') {
    const std::optional<WrittenOperand> memory =
        enclosed_operand(scanner_.peek() == '(' ? ')' : ']');
    if (memory && at_operand_end()) {
      return *memory;
    }
    scanner_.return_to(start);
  }
  return {Operand::value, expressions_.expression()};
}

// enclosed := "(" ( pointer | index [ displacement ] | expression ) ")", or the same in "[" "]".
std::optional<WrittenOperand> InstructionParser::enclosed_operand(char close) {
  scanner_.take(1);
  const Scanner::Mark inside = scanner_.mark();
  WrittenOperand operand{memory_at(take_register())};
  const bool is_indexed = operand.shape == Operand::at_ix || operand.shape == Operand::at_iy;
  if (is_indexed && (scanner_.peek() == '+' || scanner_.peek() == '-')) {
    operand.expression = expressions_.displacement();
    scanner_.expect(close);
    return operand;
  }
  if (operand.shape == Operand::none || scanner_.peek() != close) {
    scanner_.return_to(inside);
    if (scanner_.peek() == close) {
      return std::nullopt;
    }
    operand = {Operand::at_value, expressions_.expression()};
  }
  return scanner_.accept(close) ? std::optional(operand) : std::nullopt;
}

Operand InstructionParser::take_register() {
  constexpr std::size_t longest_name = 3;
  const std::string_view word = scanner_.word();
  if (word.empty() || word.size() > longest_name) {
    return Operand::none;
  }
  const Operand shape = forest_.names.intern(word).operand;
  const bool is_shadow = shape == Operand::af && scanner_.peek(word.size()) == '\'';
  scanner_.take(word.size() + (is_shadow ? 1 : 0));
  return is_shadow ? Operand::af_shadow : shape;
}

// `jp ::start` has an operand, where `nop ::start` is two statements.
bool InstructionParser::starts_outside_modules(const Name& mnemonic) const {
  return scanner_.peek() == ':' && expressions_.at_name() && !scanner_.is_attached() &&
         !(mnemonic.mnemonic && isa::z80::find_form(*mnemonic.mnemonic, {}) != nullptr);
}

// A `)` ends the operands of an instruction inside `opcode(...)`.
bool InstructionParser::at_operand_end() const {
  return scanner_.at_statement_end() || scanner_.peek() == ',' || scanner_.peek() == ')';
}

void InstructionParser::refuse(const Name& mnemonic, std::span<const WrittenOperand> operands,
                               Span span) const {
  std::vector<Operand> shapes;
  for (const WrittenOperand& operand : operands) {
    shapes.push_back(operand.shape);
  }
  throw Failure(explain_absence(mnemonic.lower, shapes, isa::z80::Cpu::z80), span);
}

}  // namespace byteyard::basm
