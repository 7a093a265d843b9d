#include "core/lang/basm/assembler/instructions.h"

#include <fmt/format.h>

#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/statements.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/failure.h"

namespace byteyard::basm {
namespace {

using isa::z80::Field;

constexpr int relative_jump_size = 2;

bool is_signed_byte(std::int32_t number) {
  return number >= -128 && number <= 127;
}

// The program counter wraps, so a jump can cross the end of memory.
std::int32_t distance_to(const Assembly& assembly, std::int32_t target) {
  return static_cast<std::int16_t>(std::int64_t{target} - assembly.memory.cursor.code() -
                                   relative_jump_size);
}

// What the form's field stores for `number`.
std::int32_t field_value(Assembly& assembly, Field field, std::int32_t number, Span span) {
  if (field == Field::byte || field == Field::word) {
    check_width(assembly, number, field == Field::byte ? 8 : 16, span);
  } else if (field == Field::relative) {
    number = distance_to(assembly, number);
  } else if (field == Field::restart && number > 0 && number < 8) {
    number *= 8;  // CPC manuals number the restarts from 0 to 7.
  }
  if (const std::string_view rule = broken_rule(field, number); !rule.empty()) {
    assembly.reporter.error(span, fmt::format("{}, not {}", rule, number));
  }
  return number;
}

void shortest_jump(Assembly& assembly, const Command& command) {
  const std::optional<std::int32_t> target = evaluate_integer(assembly, *command.arguments[0]);
  const bool is_near = !target || is_signed_byte(distance_to(assembly, *target));
  const Statement& jump = is_near ? command.body->back() : command.body->front();
  emit(assembly, encode(assembly, std::get<Instruction>(jump.content)).span(), jump.span,
       Content::code);
}

}  // namespace

isa::z80::Code encode(Assembly& assembly, const Instruction& instruction) {
  std::int32_t displacement = 0;
  if (instruction.displacement != nullptr) {
    displacement = evaluate_integer(assembly, *instruction.displacement).value_or(0);
    if (!is_signed_byte(displacement)) {
      assembly.reporter.warning(
          instruction.displacement->span,
          fmt::format("a displacement is -128 to 127, so {} acts as {}", displacement,
                      static_cast<int>(static_cast<std::int8_t>(displacement))));
    }
  }
  std::int32_t value = 0;
  if (instruction.value != nullptr) {
    if (const std::optional<std::int32_t> number = evaluate_integer(assembly, *instruction.value)) {
      value = field_value(assembly, instruction.form->field, *number, instruction.value->span);
    }
  }
  return isa::z80::encode(*instruction.form, value, displacement);
}

Value bytes_of(Assembly& assembly, const Block& instructions) {
  std::vector<Value> bytes;
  for (const Statement& statement : instructions) {
    if (const auto* instruction = std::get_if<Instruction>(&statement.content)) {
      const isa::z80::Code code = encode(assembly, *instruction);
      for (const std::uint8_t byte : code.span()) {
        bytes.push_back(Value::integer(byte));
      }
    } else if (const auto* mistake = std::get_if<Mistake>(&statement.content); mistake == nullptr) {
      throw Failure("only plain instructions can stand here");
    } else if (!mistake->is_warning) {
      throw Failure(mistake->message);
    }
  }
  return Value::list(std::move(bytes));
}

void check_width(Assembly& assembly, std::int32_t number, int bits, Span span) {
  if (number < -(1 << (bits - 1)) || number >= 1 << bits) {
    assembly.reporter.warning(span, fmt::format("{} does not fit in {} bits and is cut to {}",
                                                number, bits, number & ((1 << bits) - 1)));
  }
}

const Directive& shortest_jump_directive() {
  static constexpr Directive directive{.names = "jq", .run = shortest_jump};
  return directive;
}

}  // namespace byteyard::basm
