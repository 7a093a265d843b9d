// The decoders against the emulated processors and the assemblers, which were written apart.

#include "core/isa/decoder.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include "core/isa/z80.h"
#include "core/workbench/run.h"

namespace byteyard::isa {
namespace {

std::shared_ptr<const Executable> assemble(const char* language, const std::string& source) {
  MemoryFiles files;
  files.write("main", source);
  return build(language, files, {.main = "main"}).executable;
}

std::string as_data(std::span<const std::uint8_t> bytes) {
  return fmt::format("db {}\n", fmt::join(bytes, ","));
}

// The cycles of the instruction that follows `skipped` others.
std::int64_t measure(const char* language, const std::string& source, int skipped) {
  Run run(assemble(language, source));
  run.step(skipped);
  const std::uint64_t before = run.machine().counters().cycles;
  run.step(1);
  return static_cast<std::int64_t>(run.machine().counters().cycles - before);
}

// With every flag clear and a count of 1, then with every flag set and a larger count.
Time measure_z80(const char* language, std::span<const std::uint8_t> code, int unit) {
  const char* pointer = unit == 1 ? "$50000" : "$5000";
  std::vector<std::int64_t> times;
  for (const char* flags : {"0", "$77FF"}) {
    for (const char* count : {"1", "$100", "$5555"}) {
      times.push_back(measure(language,
                              fmt::format("org {0}\ndi\nld hl, {1}\npush hl\npop af\nld bc, {2}\n"
                                          "ld hl, {0}+$800\nld de, {0}+$900\n{3}",
                                          pointer, flags, count, as_data(code)),
                              7) /
                      unit);
    }
  }
  const auto [least, most] = std::minmax_element(times.begin(), times.end());
  return {*least, *most};
}

// Timing a form boots a machine six times, so those that differ only in a register are skipped.
bool is_like_an_earlier(const z80::Form& form) {
  const bool is_regular =
      form.page == 0xCB || (form.page == 0 && form.opcode >= 0x40 && form.opcode < 0xC0);
  const int target = form.opcode >> 3 & 7;
  const int source = form.opcode & 7;
  return form.index_prefix == 0xFD || (is_regular && (target % 6 != 0 || source % 6 != 0));
}

void check_z80_family(const char* language, z80::Cpu cpu, const Decoder& decoder, int unit) {
  const bool is_long = cpu == z80::Cpu::ez80;
  const std::uint32_t origin = is_long ? 0x50000 : 0x5000;
  for (const z80::Form& form : z80::forms(cpu)) {
    const z80::Code code =
        encode(form, form.field == z80::Field::word ? origin + 0x234 : 0x12, -3, is_long);
    const bool is_suffix = is_long && code.size == 1 && form.opcode >= 0x40 &&
                           form.opcode <= 0x5B && form.operands[0] == form.operands[1];
    if (is_suffix) {
      continue;
    }
    Widths widths{is_long};
    const Instruction decoded = decoder.decode(code.span(), origin, widths).value();
    const std::string text = decoded.mnemonic + " " + decoded.operands;
    const auto again = assemble(language, fmt::format("org {}\n{}", origin, text));
    ASSERT_TRUE(again) << text;
    EXPECT_EQ(as_data(again->program.output), as_data(code.span())) << text;
    // A restart leads to the firmware, which adds its own time.
    if (decoded.mnemonic != "rst" && !is_like_an_earlier(form)) {
      const Time time = measure_z80(language, code.span(), unit);
      EXPECT_EQ(decoded.time.least, time.least) << text;
      EXPECT_EQ(decoded.time.most, time.most) << text;
    }
  }
}

TEST(Decoder, EachZ80FormAssemblesAgainAndTakesTheTimeThatACpcDoes) {
  check_z80_family("basm", z80::Cpu::z80, cpc_decoder, 4);
}

TEST(Decoder, EachEz80FormAssemblesAgainAndTakesTheTimeThatAnAgonDoes) {
  check_z80_family("ez80", z80::Cpu::ez80, ez80_decoder, 1);
}

TEST(Decoder, AnEz80SuffixChangesTheLength) {
  Widths widths{true};
  const std::vector<std::uint8_t> code = {0x40, 0x21, 0x34, 0x12, 0x00};
  const Instruction decoded = ez80_decoder.decode(code, 0, widths).value();
  EXPECT_EQ(decoded.mnemonic + " " + decoded.operands, "ld.sis hl, $1234");
  EXPECT_EQ(decoded.size, 4);
}

TEST(Decoder, Each65816OpcodeAssemblesAgain) {
  for (const bool is_wide : {false, true}) {
    for (int opcode = 0; opcode < 256; ++opcode) {
      const std::vector<std::uint8_t> code = {static_cast<std::uint8_t>(opcode), 0x12, 0x34, 0x56};
      Widths widths{is_wide, is_wide};
      const Instruction decoded = wdc65816_decoder.decode(code, 0x8000, widths).value();
      // bass takes a branch's target only where its spelling declares no size.
      const bool is_branch =
          decoded.mnemonic[0] == 'b' && decoded.address && decoded.mnemonic != "bit";
      const std::string text = decoded.mnemonic + " " +
                               (is_branch ? std::to_string(*decoded.address) : decoded.operands);
      const auto again = assemble("bass", "arch snes.cpu; base $8000\n" + text);
      ASSERT_TRUE(again) << text;
      EXPECT_EQ(as_data(again->program.output), as_data(std::span(code).first(decoded.size)))
          << text;
      EXPECT_FALSE(wdc65816_decoder.meaning_of(decoded.mnemonic).empty()) << text;
    }
  }
}

}  // namespace
}  // namespace byteyard::isa
