#include <fmt/format.h>

#include <array>

#include "core/lang/basm/assembler/calls.h"
#include "core/lang/basm/assembler/characters.h"
#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/instructions.h"
#include "core/lang/basm/assembler/statements.h"
#include "core/lang/basm/directives/directive.h"
#include "core/source/text.h"

namespace byteyard::basm {
namespace {

// Turns values into bytes: a list item by item, a matrix row by row, a string letter by letter.
class Flattener {
 public:
  Flattener(Assembly& assembly, int bits, std::int32_t added)
      : assembly_(assembly), bits_(bits), added_(added) {}

  Bytes& bytes_of(const Expression& expression) {
    const Value value = evaluate(assembly_, expression);
    assembly_.budget.spend(cost_of(value));
    span_ = expression.span;
    bytes_.clear();
    add(value);
    return bytes_;
  }

 private:
  void add(const Value& value) {
    if (value.has_items()) {
      for (const Value& item : value.items()) {
        add(item);
      }
    } else if (value.is_text()) {
      for (const std::uint8_t code : encode_text(assembly_, value.to_text(), span_)) {
        add_number(code);
      }
    } else {
      add_number(value.to_integer());
    }
  }

  void add_number(std::int64_t number) {
    const auto sum = static_cast<std::int32_t>(number + added_);
    check_width(assembly_, sum, bits_, span_);
    for (int shift = 0; shift < bits_; shift += 8) {
      bytes_.push_back(static_cast<std::uint8_t>(sum >> shift));
    }
  }

  Assembly& assembly_;
  int bits_;
  std::int32_t added_;
  Span span_;
  Bytes bytes_;
};

// Each item is written before the next is worked out, so `$` moves along the line.
template <int bits>
void write_values(Assembly& assembly, const Command& command) {
  Flattener flattener(assembly, bits, 0);
  for (const Expression* item : command.arguments) {
    emit(assembly, flattener.bytes_of(*item), command.span);
  }
}

void write_with_offset(Assembly& assembly, const Command& command) {
  Flattener flattener(assembly, 8, evaluate_integer(assembly, *command.arguments[0]).value_or(0));
  for (const Expression* item : std::span(command.arguments).subspan(1)) {
    emit(assembly, flattener.bytes_of(*item), command.span);
  }
}

// The firmware's tables of names mark the last letter with its top bit.
void write_marked_string(Assembly& assembly, const Command& command) {
  Flattener flattener(assembly, 8, 0);
  for (const Expression* const& item : command.arguments) {
    Bytes& bytes = flattener.bytes_of(*item);
    if (&item == &command.arguments.back() && !bytes.empty()) {
      bytes.back() |= 0x80;
    }
    emit(assembly, bytes, command.span);
  }
}

// DS count [, value] [, count [, value]] ...
void write_runs(Assembly& assembly, const Command& command) {
  for (std::size_t index = 0; index < command.arguments.size(); index += 2) {
    const Expression& count = *command.arguments[index];
    const std::int32_t length = evaluate_integer(assembly, count).value_or(0);
    if (length < 0) {
      throw Failure(fmt::format("cannot reserve {} bytes", length), count.span);
    }
    const bool has_value = index + 1 < command.arguments.size();
    emit_run(assembly, length, has_value ? command.arguments[index + 1] : nullptr, command.span);
  }
}

// CHARSET "letters", first code; or letter, code; or first, last, first code. Alone, it resets.
void map_characters(Assembly& assembly, const Command& command) {
  auto& codes = assembly.pass.character_codes;
  const std::vector<Value> values = evaluate_each(assembly, command.arguments);
  if (values.size() < 2) {
    codes.clear();
    if (!values.empty()) {
      throw Failure("after the characters comes the code of the first");
    }
    return;
  }
  auto code = static_cast<std::uint8_t>(values.back().to_integer());
  if (values.front().kind() == Value::Kind::string) {
    assembly.budget.spend(values.front().size());
    for (std::string_view text = values.front().text(); !text.empty();
         text.remove_prefix(first_character(text).length)) {
      codes[first_character(text).code] = code++;
    }
    return;
  }
  const std::int32_t last = values[values.size() - 2].to_integer() & 0xFF;
  for (std::int32_t letter = values.front().to_integer() & 0xFF; letter <= last; ++letter) {
    assembly.budget.spend(1);
    codes[static_cast<char32_t>(letter)] = code++;
  }
}

constexpr auto data_table = std::to_array<Directive>({
    {"db defb byte dm defm text", write_values<8>, 1, any_number},
    {"dw defw word", write_values<16>, 1, any_number},
    {"ds defs fill rmem", write_runs, 1, any_number},
    {"abyte", write_with_offset, 2, any_number},
    {"str", write_marked_string, 1, any_number},
    {"charset", map_characters, 0, 3},
    {"waitnops", write_runs, 1, 1},
});

}  // namespace

std::span<const Directive> data_directives() {
  return data_table;
}

}  // namespace byteyard::basm
