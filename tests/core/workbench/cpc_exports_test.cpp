// The layouts are read here by their published offsets, and not through our own readers.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "core/workbench/build.h"
#include "core/workbench/exports.h"
#include "core/workbench/run.h"

namespace byteyard {
namespace {

std::shared_ptr<const Executable> assemble(const std::string& source) {
  MemoryFiles files;
  files.write("demo.asm", source);
  const Build result = build("basm", files, {.main = "demo.asm"});
  EXPECT_TRUE(result.executable) << render(result.diagnostics.front());
  return result.executable;
}

std::string exported(const std::string& source, std::string_view label) {
  const auto executable = assemble(source);
  for (const Export& form : exports_of(*executable, "demo.asm")) {
    if (form.label == label) {
      const Bytes bytes = form.make();
      return {bytes.begin(), bytes.end()};
    }
  }
  return "";
}

int byte_at(const std::string& file, std::size_t offset) {
  return static_cast<std::uint8_t>(file.at(offset));
}

int word_at(const std::string& file, std::size_t offset) {
  return byte_at(file, offset) | byte_at(file, offset + 1) << 8;
}

TEST(CpcExports, AnAmsdosHeaderHasTheAddressesAndAChecksum) {
  const std::string file = exported("org #4000 : db 1 : run $ : db 2, 3", "With an AMSDOS header");
  EXPECT_EQ(file.substr(1, 8), "DEMO    ");
  EXPECT_EQ(byte_at(file, 18), 2);
  EXPECT_EQ(word_at(file, 21), 0x4000);
  EXPECT_EQ(word_at(file, 24), 3);
  EXPECT_EQ(word_at(file, 26), 0x4001);
  const Bytes summed(file.begin(), file.begin() + 67);
  EXPECT_EQ(word_at(file, 67), std::accumulate(summed.begin(), summed.end(), 0));
  EXPECT_EQ(file.substr(128), "\x01\x02\x03");
}

TEST(CpcExports, ASnapshotIsItsHeaderAndItsRam) {
  const std::string file = exported(
      "snaset z80_sp, #1234 : snaset crtc_reg:1, 48 : org #4000 : db 7 : run $ : ret\n"
      "bank #C5 : org #4001 : db 9",
      "Snapshot");
  EXPECT_EQ(file.substr(0, 8), "MV - SNA");
  EXPECT_EQ(word_at(file, 0x21), 0x1234);
  EXPECT_EQ(word_at(file, 0x23), 0x4001);
  EXPECT_EQ(byte_at(file, 0x44), 48);
  EXPECT_EQ(word_at(file, 0x6B), 128);
  EXPECT_EQ(file.size(), 0x100U + 0x20000);
  EXPECT_EQ(byte_at(file, 0x100 + 0x4000), 7);
  EXPECT_EQ(byte_at(file, 0x100 + 0x14001), 9);
}

TEST(CpcExports, ADiscHasFortyTracksOfNineSectorsAndADirectory) {
  constexpr std::size_t track_size = 0x100 + std::size_t{9} * 512;
  const std::string file = exported("org #4000 : db \"marker\"", "Disc");
  EXPECT_TRUE(file.starts_with("MV - CPC") || file.starts_with("EXTENDED"));
  EXPECT_EQ(byte_at(file, 0x30), 40);
  EXPECT_EQ(byte_at(file, 0x31), 1);
  ASSERT_EQ(file.size(), 0x100 + 40 * track_size);

  const auto sector = [&](std::size_t number) {
    const std::string track = file.substr(0x100 + number / 9 * track_size, track_size);
    EXPECT_EQ(track.substr(0, 10), "Track-Info");
    for (std::size_t index = 0; index < 9; ++index) {
      if (byte_at(track, 0x1A + 8 * index) == static_cast<int>(0xC1 + number % 9)) {
        return track.substr(0x100 + 512 * index, 512);
      }
    }
    return std::string();
  };
  const std::string directory = sector(0);
  EXPECT_EQ(directory.substr(0, 9), std::string("\0DEMO    ", 9));
  bool is_found = false;
  for (std::size_t entry = 0; byte_at(directory, entry) != 0xE5; entry += 32) {
    const std::string start = sector(std::size_t{2} * byte_at(directory, entry + 16));
    is_found = is_found || (start.substr(128, 6) == "marker" && word_at(start, 21) == 0x4000);
  }
  EXPECT_TRUE(is_found);
}

TEST(CpcExports, DurationIsWhatTheMachineTakes) {
  for (const char* instruction :
       {"nop",           "ld a,1",     "ld a,(hl)",    "ld (hl),1",  "ld hl,(#5000)",
        "ld bc,(#5000)", "push hl",    "pop de",       "ex (sp),hl", "ex (sp),ix",
        "add hl,de",     "adc hl,de",  "inc (hl)",     "inc (ix+1)", "ld (ix+1),2",
        "bit 1,(hl)",    "set 1,(hl)", "bit 1,(ix+1)", "rlc (ix+1)", "ldi",
        "cpi",           "rld",        "ld a,i",       "out (c),c",  "in a,(c)",
        "out (1),a",     "outi",       "inc de",       "ld sp,hl",   "jr $+2",
        "jp $+3",        "call $+3",   "ld ixl,1",     "push ix",    "neg"}) {
    const auto executable = assemble(fmt::format(
        "org #4000 : di : ld hl,#5000 : ld bc,#FF00 : {0} : nop : db duration({0})", instruction));
    byteyard::Run run(executable);
    run.step(3);
    const std::uint64_t before = run.machine().counters().cycles;
    run.step(2);
    EXPECT_EQ(run.machine().counters().cycles - before,
              4U * (executable->program.output.back() + 1))
        << instruction;
  }
}

}  // namespace
}  // namespace byteyard
