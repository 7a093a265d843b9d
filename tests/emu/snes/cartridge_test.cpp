#include "tests/emu/snes/fixture.h"

namespace byteyard::emu::snes {
namespace {

using namespace code;
using CartridgeTest = SnesTest;

TEST_F(CartridgeTest, AResetVectorAloneMakesALoRom) {
  Bytes rom = lorom(copy(0x818001, 0) + forever(), 0x10000);
  rom[0x8001] = 7;
  load(rom, 0x1234);
  run();
  EXPECT_EQ(ram(0, 1), Bytes{7});
  EXPECT_EQ(machine->next_instruction(), 8U);
}

TEST_F(CartridgeTest, HiRomFillsWholeBanks) {
  Bytes rom = hirom(copy(0xC10002, 0) + copy(0x018003, 1) + forever(), 0x20000);
  rom[0x10002] = 5;
  rom[0x18003] = 6;
  load(rom);
  EXPECT_EQ(machine->next_instruction(), 0x8000U);
  run();
  EXPECT_EQ(ram(0, 2), (Bytes{5, 6}));
}

TEST_F(CartridgeTest, ExHiRomStartsInItsFifthMegabyte) {
  Bytes rom = Bytes(0x400000) + hirom(copy(0xC00000, 0) + forever());
  rom[0] = 9;
  load(rom);
  run();
  EXPECT_EQ(ram(0, 1), Bytes{9});
}

TEST_F(CartridgeTest, TheMapByteDecidesBetweenTwoResetVectors) {
  Bytes rom = hirom(forever());
  put(rom, 0, lorom(forever()));
  rom[0xFFD5] = 0x21;
  load(rom);
  EXPECT_EQ(machine->next_instruction(), 0x8000U);
}

TEST_F(CartridgeTest, ACopierHeaderIsSkippedButCountsInAddresses) {
  load(Bytes(512) + lorom(poke(0, 1) + forever()));
  EXPECT_EQ(machine->next_instruction(), 512U);
  run();
  EXPECT_EQ(ram(0, 1), Bytes{1});
}

TEST_F(CartridgeTest, TheSmallerChipOfAnOddSizeRepeats) {
  Bytes rom = lorom(copy(0x038100, 0) + copy(0x048100, 1) + forever(), 0x18000);
  rom[0x100] = 1;
  rom[0x10100] = 3;
  load(rom);
  run();
  EXPECT_EQ(ram(0, 2), (Bytes{3, 1}));
}

TEST_F(CartridgeTest, LoRomSaveRamRepeatsAtItsSize) {
  Bytes rom = lorom(poke(0x700005, 42) + copy(0x700805, 0) + copy(0xF00005, 1) + forever());
  rom[0x7FD8] = 1;
  load(rom);
  run();
  EXPECT_EQ(ram(0, 2), (Bytes{42, 42}));
}

TEST_F(CartridgeTest, HiRomSaveRamIsEightKToABank) {
  Bytes rom = hirom(poke(0x306000, 1) + poke(0x316000, 2) + copy(0xB06000, 0) + copy(0x216000, 1) +
                    forever());
  rom[0xFFD8] = 5;
  load(rom);
  run();
  EXPECT_EQ(ram(0, 2), (Bytes{1, 2}));
}

TEST_F(CartridgeTest, RomIgnoresWritesAndEmptySpaceGivesTheLastByteOnTheBus) {
  run_program(poke(0x8000, 0) + copy(0x8000, 0) + copy(0x256000, 1));
  EXPECT_EQ(ram(0, 2), (Bytes{0xA9, 0x25}));
}

TEST_F(CartridgeTest, ACoprocessorIsRefusedByName) {
  Bytes rom = lorom(forever());
  put(rom, 0x7FD5, {0x23, 0x35});
  load(rom);
  ASSERT_EQ(machine->activity(), Activity::faulted);
  EXPECT_THAT(machine->fault().message, testing::HasSubstr("SA-1"));
  EXPECT_EQ(machine->fault().trace, std::vector<Address>{0x7FD6});
  run();
  EXPECT_EQ(machine->counters(), Counters{});

  put(rom, 0x7FD5, {0x20, 0x14});
  load(rom);
  EXPECT_THAT(machine->fault().message, testing::HasSubstr("Super FX"));
}

TEST_F(CartridgeTest, ATitleThatRunsOverIsNoCoprocessor) {
  constexpr std::string_view title = "A VERY LONG TITLE NO. 5";
  Bytes rom = lorom(forever());
  put(rom, 0x7FC0, {title.begin(), title.end()});
  load(rom);
  EXPECT_EQ(machine->activity(), Activity::running);
}

TEST_F(CartridgeTest, CodeInWorkRamHasAnAddressOutsideTheRom) {
  run_program(poke_each(0x100, forever()) + jml(0x100));
  EXPECT_EQ(machine->next_instruction(), outside_rom + 0x7E0100);
}

}  // namespace
}  // namespace byteyard::emu::snes
