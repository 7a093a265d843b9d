#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/workbench/run.h"
#include "emu/cpc/cpc.h"
#include "emu/snes/snes.h"

namespace byteyard {
namespace {

using testing::HasSubstr;

// A source is just the id of its machine, or is empty.
class Naming final : public Language {
 public:
  LanguageInfo info() const override {
    return {.id = "naming", .name = "Naming", .machines = {"cpc", "snes", "absent"}};
  }
  Syntax syntax() const override { return {}; }
  Program build(const BuildContext& context) const override {
    return {.machine = context.main.text};
  }
};

Build build_naming(const std::string& source, const std::string& chosen = {}) {
  MemoryFiles files;
  files.write("main", source);
  return build("naming", files, {.main = "main", .machine = chosen});
}

std::string_view machine_run(const Build& result) {
  const Run run(result.executable);
  EXPECT_EQ(run.executable().machine->info.id, result.machine);
  return run.machine().registers().front().name == "AF" ? "cpc" : "snes";
}

TEST(MachineChoice, ASourceThatNamesNoneGetsItsLanguagesFirst) {
  EXPECT_EQ(machine_run(build_naming("")), "cpc");
}

TEST(MachineChoice, ASourceNamesItsMachine) {
  EXPECT_EQ(machine_run(build_naming("snes")), "snes");
}

TEST(MachineChoice, TheUsersChoiceOverridesTheSources) {
  EXPECT_EQ(machine_run(build_naming("snes", "cpc")), "cpc");
}

TEST(MachineChoice, OneThatTheLanguageLacksIsRefusedWithTheChoices) {
  const Build result = build_naming("", "agon");
  EXPECT_FALSE(result.executable);
  EXPECT_THAT(result.diagnostics.at(0).message, HasSubstr("'agon'; choose from: cpc, snes"));
}

TEST(MachineChoice, ASmallerCoreSaysWhichMachineItLacks) {
  const Build result = build_naming("absent");
  EXPECT_EQ(result.machine, "absent");
  EXPECT_THAT(result.executable->program.why_it_cannot_run, HasSubstr("'absent'"));
}

}  // namespace

const Contents& contents() {
  static const Naming naming;
  static const Contents instance{
      {{emu::cpc::info, emu::cpc::make_machine, {{"z80"}}},
       {emu::snes::info, emu::snes::make_machine, {{"65816"}, {"spc700"}}}},
      {&naming}};
  return instance;
}

assets::Converter built_in_converter() {
  return nullptr;
}

}  // namespace byteyard
