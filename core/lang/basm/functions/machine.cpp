#include <fmt/format.h>

#include <array>

#include "core/lang/basm/assembler/assembly.h"
#include "core/lang/basm/assembler/duration.h"
#include "core/lang/basm/assembler/instructions.h"
#include "core/lang/basm/assembler/search.h"
#include "core/lang/basm/failure.h"
#include "core/lang/basm/functions/function.h"
#include "core/lang/basm/syntax/parser.h"

// Functions of the program's own bytes, its files and the CPC's screen.
namespace byteyard::basm {
namespace {

Value read_memory(const Call& call) {
  const std::size_t address = checked_index(call[0], Memory::size, "address");
  const auto byte = call.assembly.memory.read(static_cast<std::uint16_t>(address));
  return byte ? Value::integer(*byte) : Value();
}

Value load(const Call& call) {
  const auto bytes = find_binary(call.assembly, call[0].to_text(), call.span);
  check_size(bytes.size());
  std::vector<Value> items;
  items.reserve(bytes.size());
  for (const std::uint8_t byte : bytes) {
    items.push_back(Value::integer(byte));
  }
  return Value::list(std::move(items));
}

Value assemble(const Call& call) {
  Forest& forest = call.assembly.forest;
  const std::string source = call[0].to_text();
  forest.budget.spend(Budget::steps_per_message + source.size());
  // The string is in no file, so every place in it stands for the call.
  const SourceFile& file = call.assembly.context.sources.file_of(call.span);
  Text& text = forest.texts.emplace_back(&forest.texts.emplace_back(file));
  text.paste(source, call.span.begin - file.base, call.span.end - file.base);
  return bytes_of(call.assembly,
                  parse({&text, 0, static_cast<std::uint32_t>(source.size())}, forest));
}

// Which bit of a screen byte holds one bit of the pen of its leftmost pixel. Each pixel to the
// right has its bits one place lower.
constexpr std::array<int, 4> pen_bits = {7, 3, 5, 1};

template <int mode>
constexpr std::size_t pixels_in_byte = 2U << mode;

template <int mode>
constexpr std::size_t bits_in_pen = 4U >> mode;

template <int mode>
int with_pen_at(std::int32_t pen, std::size_t pixel) {
  int byte = 0;
  for (std::size_t bit = 0; bit < bits_in_pen<mode>; ++bit) {
    byte |= (pen >> bit & 1) << (pen_bits[bit] - pixel);
  }
  return byte;
}

template <int mode>
Value byte_to_pen_at(const Call& call) {
  const std::size_t pixel = checked_index(call[1], pixels_in_byte<mode>, "pixel");
  int pen = 0;
  for (std::size_t bit = 0; bit < bits_in_pen<mode>; ++bit) {
    pen |= (call.integer(0) >> (pen_bits[bit] - pixel) & 1) << bit;
  }
  return Value::integer(pen);
}

template <int mode>
Value pen_at_byte(const Call& call) {
  const std::size_t pixel = checked_index(call[1], pixels_in_byte<mode>, "pixel");
  return Value::integer(with_pen_at<mode>(call.integer(0), pixel));
}

template <int mode>
Value pens_to_byte(const Call& call) {
  int byte = 0;
  for (std::size_t pixel = 0; pixel < pixels_in_byte<mode>; ++pixel) {
    byte |= with_pen_at<mode>(call.integer(pixel), pixel);
  }
  return Value::integer(byte);
}

Value duration(const Call& call) {
  Bytes code;
  for (const Value& byte : call[0].items()) {
    code.push_back(static_cast<std::uint8_t>(byte.to_integer()));
  }
  return Value::integer(duration_of(code));
}

const Section& section_of(const Call& call) {
  return find_section(call.assembly, call[0].to_text());
}

Value section_used(const Call& call) {
  const Section& section = section_of(call);
  const Cursor& cursor =
      &section == call.assembly.pass.section ? call.assembly.memory.cursor : section.cursor;
  return Value::integer(cursor.output - section.range.first);
}

Value refuse_compression(const Call& /*call*/) {
  throw Failure("compression is not supported");
}

constexpr auto machine_table = std::to_array<Function>({
    {"memory peek", 1, 1, read_memory},
    {"load", 1, 1, load},
    {"assemble", 1, 1, assemble},
    {"opcode", 1, 1, [](const Call& call) { return call[0]; }, Takes::instruction},
    {"duration", 1, 1, duration, Takes::instruction},
    {"section_start", 1, 1,
     [](const Call& call) { return Value::integer(section_of(call).range.first); }},
    {"section_stop", 1, 1,
     [](const Call& call) { return Value::integer(section_of(call).range.last); }},
    {"section_length", 1, 1,
     [](const Call& call) {
       return Value::integer(section_of(call).range.last + 1 - section_of(call).range.first);
     }},
    {"section_used", 1, 1, section_used},
    {"section_mmr", 1, 1,
     [](const Call& call) { return Value::integer(0xC0 + section_of(call).cursor.paging.layout); }},
    {"binary_transform", 2, 2, refuse_compression},
    {"mode0_byte_to_pen_at", 2, 2, byte_to_pen_at<0>},
    {"mode1_byte_to_pen_at", 2, 2, byte_to_pen_at<1>},
    {"mode2_byte_to_pen_at", 2, 2, byte_to_pen_at<2>},
    {"pen_at_mode0_byte", 2, 2, pen_at_byte<0>},
    {"pen_at_mode1_byte", 2, 2, pen_at_byte<1>},
    {"pen_at_mode2_byte", 2, 2, pen_at_byte<2>},
    {"pens_to_mode0_byte", 2, 2, pens_to_byte<0>},
    {"pens_to_mode1_byte", 4, 4, pens_to_byte<1>},
    {"pens_to_mode2_byte", 8, 8, pens_to_byte<2>},
});

}  // namespace

std::span<const Function> machine_functions() {
  return machine_table;
}

}  // namespace byteyard::basm
