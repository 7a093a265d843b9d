#include "emu/baslike/machine.h"

#include <gtest/gtest.h>

#include <random>

#include "emu/baslike/bytecode.h"

namespace byteyard::emu::baslike {
namespace {

std::unique_ptr<Machine> machine_with(const std::vector<Instruction>& program) {
  std::vector<std::uint8_t> code(program.size() * slot_size);
  for (std::size_t index = 0; index < program.size(); ++index) {
    encode(program[index], &code[index * slot_size]);
  }
  auto machine = make_machine();
  machine->load({{{0, code}}, 0});
  return machine;
}

Instruction with(Operation operation, std::int32_t value) {
  return {operation, {Source::literal, value}};
}

// The first row of the picture in which a column is not the background.
int first_marked_row(const Picture& picture, int column) {
  constexpr int below_the_headings = 24;
  int row = below_the_headings;
  while (row < picture.height &&
         picture.pixels[row * picture.width + column] == picture.pixels[0]) {
    ++row;
  }
  return row;
}

TEST(EightCells, TheTagsFollowTheirPointers) {
  const auto machine =
      machine_with({with(Operation::select_write, 2), with(Operation::select_read, 4)});
  const int left = 11;
  const int right = machine->picture().width - 12;
  const int top = first_marked_row(machine->picture(), left);
  EXPECT_EQ(first_marked_row(machine->picture(), right), top);

  machine->step();
  const int two_cells = first_marked_row(machine->picture(), left) - top;
  EXPECT_GT(two_cells, 0);
  EXPECT_EQ(first_marked_row(machine->picture(), right), top);

  machine->step();
  EXPECT_EQ(first_marked_row(machine->picture(), right), top + 2 * two_cells);
}

TEST(EightCells, ThePictureShowsEachCellsValue) {
  const auto pixels_after = [](int cell, int value) {
    const auto machine =
        machine_with({with(Operation::select_write, cell), with(Operation::set, value),
                      with(Operation::select_write, 0)});
    machine->run_frame();
    const auto pixels = machine->picture().pixels;
    return std::vector(pixels.begin(), pixels.end());
  };
  for (int cell = 0; cell < cell_count; ++cell) {
    EXPECT_FALSE(pixels_after(cell, INT32_MIN) == pixels_after(cell, INT32_MIN + 1)) << cell;
  }
}

TEST(EightCells, AnEndlessProgramGivesUpEachFrameWithBoundedText) {
  const auto machine = machine_with({{Operation::print_cells}, with(Operation::jump, 0)});
  machine->run_frame();
  EXPECT_EQ(machine->activity(), Activity::running);
  EXPECT_EQ(machine->counters().frames, 1U);
  EXPECT_LT(machine->take_text().size(), 20'000U);
}

TEST(EightCells, ARestoredMachineGoesOnAsBefore) {
  const auto machine = machine_with({with(Operation::add, 3),
                                     {Operation::print_value, {Source::write_cell}},
                                     with(Operation::jump, 0)});
  machine->run_frame();
  machine->take_text();
  const Snapshot snapshot = machine->save();
  machine->run_frame();
  const std::string text = machine->take_text();
  const Counters counters = machine->counters();

  machine->restore(snapshot);
  machine->run_frame();
  EXPECT_EQ(machine->take_text(), text);
  EXPECT_EQ(machine->counters(), counters);
}

TEST(EightCells, RandomBytecodeKeepsThePointersOnTheCells) {
  std::mt19937 random(1);
  for (int attempt = 0; attempt < 200; ++attempt) {
    std::vector<Instruction> program(8);
    for (Instruction& instruction : program) {
      instruction = {
          static_cast<Operation>(random() % 22),
          {static_cast<Source>(random() % 7), static_cast<std::int32_t>(random() % 80) - 8},
          static_cast<std::uint8_t>(random() % 12)};
    }
    const auto machine = machine_with(program);
    for (int step = 0; step < 100; ++step) {
      machine->step();
    }
    EXPECT_LT(machine->registers()[0].value, 8U);
    EXPECT_LT(machine->registers()[1].value, 8U);
  }
}

}  // namespace
}  // namespace byteyard::emu::baslike
