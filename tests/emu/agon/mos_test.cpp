#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "emu/agon/agon.h"
#include "emu/agon/mos/file_system.h"

namespace byteyard::emu::agon {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr Address origin = 0x040000;

// Has Notes.txt, and remembers every path that it is asked for.
struct Host : Storage {
  mutable std::set<std::string> asked;
  mutable int listings = 0;

  std::optional<std::vector<Entry>> list(const std::string& folder) const override {
    asked.insert(folder);
    ++listings;
    return folder.empty() ? std::optional(std::vector<Entry>{{"Notes.txt", false, 2}})
                          : std::nullopt;
  }
  std::optional<Bytes> read(const std::string& path) const override {
    asked.insert(path);
    return Bytes{'h', 'i'};
  }
};

std::unique_ptr<Machine> start(const Bytes& code, const std::string& arguments = "") {
  auto machine = make_machine();
  machine->load({.segments = {{origin, code}}, .entry = origin, .arguments = arguments});
  return machine;
}

void run(Machine& machine, int frames) {
  for (; frames > 0; --frames) {
    machine.run_frame();
  }
}

std::vector<std::uint64_t> state_of(const Machine& machine) {
  std::vector<std::uint64_t> values{machine.counters().cycles, machine.counters().frames};
  for (const Register& one : machine.registers()) {
    values.push_back(one.value);
  }
  return values;
}

// Opens the file that the arguments name, writes `x`, and returns without closing it.
const Bytes writes_file{0x0E, 0x0A, 0x3E, 0x0A, 0x5B, 0xCF, 0x4F,
                        0x06, 'x',  0x3E, 0x0D, 0x5B, 0xCF, 0xC9};

TEST(Mos, PrintsItsArgumentsAndEnds) {
  const auto machine = start({0x01, 0, 0, 0, 0xAF, 0x5B, 0xDF, 0xC9}, "héllo");
  run(*machine, 1);
  EXPECT_EQ(machine->take_text(), "héllo");
  EXPECT_EQ(machine->activity(), Activity::ended);
}

TEST(Mos, RunsAHeadersZ80ModeAndReportsItsStatus) {
  Bytes code{0x31, 0x00, 0x80, 0x21, 4, 0, 0x49, 0xC9};  // LD SP,$8000; LD HL,4; RET.L
  code.resize(0x40);
  code.insert(code.end(), {'M', 'O', 'S', 0, 0});
  const auto machine = start(code);
  run(*machine, 1);
  EXPECT_EQ(machine->activity(), Activity::ended);
  EXPECT_THAT(machine->take_notices().at(0).message, HasSubstr("Could not find file"));
}

TEST(Mos, TheLineEditorWaitsAndEdits) {
  const auto machine = start({0x01, 9, 0, 0, 0x1E, 1, 0x21, 0, 0, 5, 0x3E, 9, 0x5B, 0xCF, 0xC9});
  run(*machine, 2);
  EXPECT_EQ(machine->activity(), Activity::waiting);
  for (const char32_t character : std::u32string_view(U"ax\bb\n")) {
    machine->input({.character = character});
  }
  run(*machine, 1);
  EXPECT_THAT(Bytes(&machine->memory()[0x050000], &machine->memory()[0x050003]),
              ElementsAre('a', 'b', 0));
  EXPECT_EQ(machine->activity(), Activity::ended);
}

TEST(Mos, ASpinOnTheKeysWaitsAndSkippingItEqualsSteppingIt) {
  const Bytes code{0x3E, 8, 0x5B, 0xCF, 0xDD, 0x7E, 5, 0xB7, 0x28, 0xFA, 0x5B, 0xD7, 0xC9};
  const auto machine = start(code);
  const auto stepped = start(code);
  run(*machine, 1);
  while (stepped->counters().instructions < machine->counters().instructions) {
    stepped->step();
  }
  EXPECT_EQ(state_of(*stepped), state_of(*machine));
  EXPECT_EQ(machine->activity(), Activity::waiting);
  machine->input({.character = 'k'});
  run(*machine, 4);
  EXPECT_EQ(machine->take_text(), "k");
}

TEST(Mos, APhysicalKeyReachesTheKeyVectorTheMapAndGetkey) {
  const auto machine = start(
      {0x21, 24,   0,    4,    0x0E, 0,    0x3E, 0x1D, 0x5B, 0xCF,     // Sets the vector.
       0xAF, 0x5B, 0xCF,                                               // Waits for a key.
       0x3E, 0x1E, 0x5B, 0xCF, 0xDD, 0x7E, 8,    0x47, 0xC9, 0,    0,  // B is byte 8 of the map.
       0x1A, 0x5B, 0xD7, 0xC9});  // The handler prints the key.
  run(*machine, 3);
  machine->input({Input::Kind::key_down, "KeyA", 'q'});
  run(*machine, 1);
  EXPECT_EQ(machine->activity(), Activity::ended);
  EXPECT_EQ(machine->take_text(), "q");
  EXPECT_EQ(high(machine->registers().at(1).value), 0x02);
}

TEST(Mos, ATimerInterruptsAtItsRate) {
  // 120 counts of 256 cycles are a tenth of a frame.
  const auto machine =
      start({0x21, 28,   0,    4,    0x1E, 0x0A, 0x3E, 0x14, 0x5B, 0xCF, 0x3E, 120,  0xED,
             0x39, 0x81, 0x3E, 0x5F, 0xED, 0x39, 0x80, 0x76, 0x18, 0xFD, 0,    0,    0,
             0,    0,    0xED, 0x38, 0x80, 0x3E, '.',  0x5B, 0xD7, 0xFB, 0x5B, 0xED, 0x4D});
  run(*machine, 2);
  EXPECT_EQ(machine->take_text().size(), 19U);
}

TEST(Mos, TheFirstJoystickPullsTheOddBitsLow) {
  const auto machine = start({0xED, 0x38, 0x9E, 0xC9});
  machine->input({.kind = Input::Kind::pad, .buttons = button::up | button::right});
  run(*machine, 1);
  EXPECT_EQ(high(machine->registers().at(0).value), 0x7D);
}

TEST(Mos, AVerticalBlankHandlerRunsOnceAFrame) {
  const auto machine = start({0x21, 13,   0,    4,    0x1E, 0x32, 0x3E, 0x14,
                              0x5B, 0xCF, 0x76, 0x18, 0xFD,  // Then HALT.
                              0x3E, '.',  0x5B, 0xD7, 0xFB, 0x5B, 0xED, 0x4D});
  run(*machine, 4);
  EXPECT_EQ(machine->take_text(), "...");
}

TEST(Mos, ALackingCallIsNamedOnceAndACrashIsLocated) {
  const auto machine = start({0x3E, 0x15, 0x5B, 0xCF, 0x3E, 0x15, 0x5B, 0xCF, 0xC3, 0, 0, 6});
  run(*machine, 1);
  const std::vector<Fault> notices = machine->take_notices();
  ASSERT_EQ(notices.size(), 1U);
  EXPECT_THAT(notices[0].message, HasSubstr("mos_uopen"));
  EXPECT_EQ(notices[0].trace.at(0), origin + 2);
  EXPECT_THAT(machine->fault().message, HasSubstr("empty memory at $060000"));
  EXPECT_EQ(machine->fault().trace.at(0), origin + 8);
}

TEST(Mos, ASnapshotTakesBackTheCard) {
  const auto machine = start(writes_file, "../../out.txt");
  const Snapshot before = machine->save();
  for (int round = 0; round < 2; ++round) {
    EXPECT_TRUE(machine->take_storage_changes().empty());
    run(*machine, 1);
    const std::vector<StorageChange> changes = machine->take_storage_changes();
    ASSERT_EQ(changes.size(), 1U);
    EXPECT_EQ(changes[0].path, "out.txt");
    EXPECT_THAT(changes[0].bytes, ElementsAre('x'));
    machine->restore(before);
  }
}

TEST(Mos, AnOpenFileCountsInASnapshotAndCanBeSavedEarly) {
  Bytes code = writes_file;
  code.back() = 0x18;  // JR to itself.
  code.push_back(0xFE);
  const auto machine = start(code, "out.txt");
  const std::size_t before = machine->snapshot_size();
  run(*machine, 1);
  EXPECT_GT(machine->snapshot_size(), before);
  EXPECT_THAT(machine->unsaved_files().at(0).bytes, ElementsAre('x'));
}

TEST(Files, NoNameLeavesTheCard) {
  const auto host = std::make_shared<Host>();
  FileSystem files;
  files.card = SdCard(host);
  Shared<Bytes> bytes;
  for (const char* name :
       {"NOTES.TXT", "../../notes.txt", "/notes.txt", "0:/../notes.txt", "..\\notes.txt"}) {
    EXPECT_EQ(files.load(name, bytes), Status::ok) << name;
  }
  EXPECT_EQ(files.load("/etc/passwd", bytes), Status::no_path);
  EXPECT_EQ(files.save("C:/x", {}), Status::invalid_name);
  EXPECT_THAT(host->asked, ElementsAre("", "Notes.txt"));
}

TEST(Files, FoldersMoveWithTheirContentsAndTheCardFillsUp) {
  FileSystem files;
  EXPECT_EQ(files.make_folder("a"), Status::ok);
  EXPECT_EQ(files.save("A/f", {1}), Status::ok);
  EXPECT_EQ(files.remove("a"), Status::denied);
  EXPECT_EQ(files.rename("a", "b", true), Status::ok);
  EXPECT_EQ(files.find("a/f").status, Status::no_path);
  ASSERT_EQ(files.open(1, "b/f", open_mode::write), Status::ok);
  files.seek(*files.file(1), 0xFFFFFFFF);
  EXPECT_EQ(files.file(1)->position, SdCard::capacity);
}

TEST(Files, OldContentsStayUntilThereAreNewOnes) {
  FileSystem files;
  files.card = SdCard(std::make_shared<Host>());
  ASSERT_EQ(files.open(1, "notes.txt", open_mode::write | open_mode::create_always), Status::ok);
  EXPECT_EQ(files.find("notes.txt").entry.size, 0U);
  files.flush_all();
  EXPECT_THAT(files.card.take_changes(), testing::IsEmpty());
  files.close(1);
  EXPECT_THAT(files.card.take_changes().at(0).bytes, testing::IsEmpty());
}

TEST(Files, AFolderOfTheHostIsNotListedForEachName) {
  const auto host = std::make_shared<Host>();
  FileSystem files;
  files.card = SdCard(host);
  for (int number = 0; number < 500; ++number) {
    ASSERT_EQ(files.save("F" + std::to_string(number), {}), Status::ok);
  }
  EXPECT_EQ(files.find("f499").path, "F499");
  EXPECT_EQ(host->listings, 1);
  files.flush_all();  // While the program waits for a key, the user may add a file.
  EXPECT_EQ(files.list("").size(), 501U);
  EXPECT_EQ(host->listings, 2);
}

TEST(Files, AFileThatIsOpenedTwiceIsHeldOnce) {
  FileSystem files;
  files.card = SdCard(std::make_shared<Host>());
  ASSERT_EQ(files.open(1, "notes.txt", open_mode::read), Status::ok);
  ASSERT_EQ(files.open(2, "notes.txt", open_mode::read), Status::ok);
  EXPECT_EQ(&*files.file(1)->bytes, &*files.file(2)->bytes);
}

}  // namespace
}  // namespace byteyard::emu::agon
