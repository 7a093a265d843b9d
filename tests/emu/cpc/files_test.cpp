// The disc, snapshots and ROM files: what the machine takes from outside the program.

#include <algorithm>
#include <map>

#include "emu/cpc/firmware/amsdos_header.h"
#include "emu/cpc/snapshot.h"
#include "tests/emu/cpc/fixture.h"

namespace byteyard::emu::cpc {
namespace {

using testing::HasSubstr;

struct FlatStorage final : Storage {
  std::optional<std::vector<Entry>> list(const std::string& /*folder*/) const override {
    std::vector<Entry> entries;
    entries.reserve(files.size());
    for (const auto& [name, bytes] : files) {
      entries.push_back({name, false, static_cast<std::uint32_t>(bytes.size())});
    }
    return entries;
  }
  std::optional<Code> read(const std::string& path) const override { return files.at(path); }

  std::map<std::string, Code> files;
};

class Files : public CpcTest {
 protected:
  static constexpr Word name_address = 0x5000;

  void run_with(std::string_view name, std::initializer_list<Code> parts) {
    const Code code =
        program({ld_hl(name_address), ld_bc(join(name.size(), 0)), program(parts), ret});
    machine->load({.segments = {{origin, code}, {name_address, {name.begin(), name.end()}}},
                   .entry = origin,
                   .storage = storage});
    run_frames(50);
  }

  void run_snapshot(const Code& code) {
    std::copy(code.begin(), code.end(), snapshot.ram.begin() + origin);
    snapshot.set_word(sna::pc, origin);
    machine->load({.bytecode = snapshot});
    run_frames(5);
  }

  std::shared_ptr<FlatStorage> storage = std::make_shared<FlatStorage>();
  SnapshotFile snapshot = SnapshotFile::standard();
};

TEST_F(Files, ABinaryLoadsWhereItsHeaderSays) {
  storage->files["part.bin"] =
      program({amsdos::write_header({"", 2, 0x6000, 0x6001, 2}), {7, 8, 9}});
  run_with("Part", {call(0xBC77), {0xEB}, call(0xBC83)});  // ex de,hl
  EXPECT_TRUE(carry());
  EXPECT_EQ(value_of("HL"), 0x6001U);
  EXPECT_EQ((Code{peek(0x6000), peek(0x6001), peek(0x6002)}), (Code{7, 8, 0}));
}

TEST_F(Files, TextIsReadToItsEnd) {
  storage->files["A.TXT"] = {'h', 'i'};
  const Code echo = program({call(0xBC80), {0xD0}, call(txt_output)});  // ret nc
  run_with("a.txt", {call(0xBC77), echo, echo, echo});
  EXPECT_EQ(machine->take_text(), "hi");
  EXPECT_EQ(a(), 0x0F);
}

TEST_F(Files, AMissingFileOrAPathIsRefusedOnTheScreen) {
  run_with("gone", {call(0xBC77)});
  EXPECT_FALSE(carry());
  EXPECT_EQ(machine->take_text(), "GONE not found\n");
  run_with("../a", {call(0xBC8C)});
  EXPECT_FALSE(carry());
  EXPECT_EQ(machine->take_text(), "Bad command\n");
}

TEST_F(Files, AFileThatIsReplacedIsKeptAsABackup) {
  storage->files["score.txt"] = {'1'};
  run_with("score.txt", {call(0xBC8C), ld_a('2'), call(0xBC95), call(0xBC8F)});
  std::map<std::string, Code> written;
  for (const StorageChange& change : machine->take_storage_changes()) {
    written[change.path] = change.bytes;
  }
  EXPECT_EQ(written, (std::map<std::string, Code>{{"SCORE.BAK", {'1'}}, {"score.txt", {'2'}}}));
}

TEST_F(Files, ASnapshotSetsTheRegistersTheColoursAndThePaging) {
  snapshot.set_word(sna::ix, 0x1234);
  snapshot.header[sna::palette] = 0x0C;
  snapshot.header[sna::ram_layout] = 1;
  run_snapshot(program({poke(0xC000, 5), forever}));
  EXPECT_EQ(value_of("IX"), 0x1234U);
  EXPECT_EQ(pixel(0, 0), bright_red);
  EXPECT_EQ(peek(0x1C000), 5);
  EXPECT_EQ(peek(txt_output), 0);
}

TEST_F(Files, OurFirmwareStandsInForTheRealOneInASnapshot) {
  for (Word entry = 0xBB00; entry < 0xBDF7; entry += 3) {
    snapshot.ram[entry] = entry < 0xBDCD ? 0xCF : 0xC3;
  }
  std::ranges::copy(jp(0xB941), snapshot.ram.begin() + 0x38);
  run_snapshot(program({print({'O', 'K'}), forever}));
  EXPECT_EQ(machine->take_text(), "OK");
}

TEST_F(Files, ASnapshotThatNeedsTheRomSaysSo) {
  run_snapshot(program({out(0x7F, 0x89), jp(0x3000)}));
  EXPECT_THAT(machine->fault().message, HasSubstr("add the ROM file"));
}

TEST_F(Files, AnOperatingSystemInARomFileReplacesOurs) {
  // It makes every entry that the machine calls a RET, marks #7000, and starts BASIC.
  Code& rom = storage->files["mine.ROM"];
  rom = program({out(0x7F, 0x89), with_word(0x31, 0xC000), poke(0xB903, 0xC9), poke(0xBC0E, 0xC9),
                 poke(txt_output, 0xC9), poke(0x7000, 42), jp(0xC006)});
  rom.resize(0x4000);
  run_with("", {di, print({31, 'x', 'y', 'A'})});
  EXPECT_EQ(machine->activity(), Activity::ended);
  EXPECT_EQ(peek(0x7000), 42);
  EXPECT_EQ(machine->take_text(), "A");

  std::copy(forever.begin(), forever.end(), rom.begin() + 5);
  run_with("", {});
  EXPECT_THAT(machine->fault().message, HasSubstr("did not start"));
}

}  // namespace
}  // namespace byteyard::emu::cpc
