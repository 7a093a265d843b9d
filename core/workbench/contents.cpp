// The one place that lists the languages and the machines. The page's smaller cores each compile
// this file with BYTEYARD_ONLY_MACHINE, and so link nothing of the others.

#include <algorithm>

#include "core/assets/converter/converter.h"
#include "core/formats/cpc/snapshot_file.h"
#include "core/lang/asb/language.h"
#include "core/lang/baslike/language.h"
#include "core/lang/basm/language.h"
#include "core/lang/bass/language.h"
#include "core/lang/bsimple/language.h"
#include "core/lang/ez80asm/language.h"
#include "core/workbench/build.h"
#include "core/workbench/catalog.h"
#include "emu/agon/agon.h"
#include "emu/asb/machine.h"
#include "emu/baslike/machine.h"
#include "emu/cpc/cpc.h"
#include "emu/snes/snes.h"

namespace byteyard {
namespace {

constexpr bool is_wanted([[maybe_unused]] const emu::MachineInfo& info) {
#ifdef BYTEYARD_ONLY_MACHINE
  return info.id == BYTEYARD_ONLY_MACHINE;
#else
  return true;
#endif
}

template <emu::Address Start>
emu::Image loaded_at(std::span<const std::uint8_t> bytes) {
  return {.segments = {{Start, {bytes.begin(), bytes.end()}}}, .entry = Start};
}

Contents list_contents() {
  Contents all;
  // A language that has several machines is named with each.
  const auto add = [&](MachineKind machine, std::initializer_list<const Language*> languages) {
    all.machines.push_back(std::move(machine));
    for (const Language* language : languages) {
      if (std::count(all.languages.begin(), all.languages.end(), language) == 0) {
        all.languages.push_back(language);
      }
    }
  };
  if constexpr (is_wanted(emu::cpc::info)) {
    add({.info = emu::cpc::info,
         .make = emu::cpc::make_machine,
         .processors = {{"z80", "Z80", &isa::cpc_decoder}},
         .list_names = emu::cpc::hardware_names,
         .extensions = {".sna"},
         .image_of_file = cpc::image_of_snapshot},
        {&basm::language()});
  }
  if constexpr (is_wanted(emu::snes::info)) {
    add({.info = emu::snes::info,
         .make = emu::snes::make_machine,
         .processors = {{"65816", "65816", &isa::wdc65816_decoder},
                        {.id = "spc700", .name = "SPC700", .runs_copies = true}},
         .list_names = emu::snes::hardware_names,
         .extensions = {".sfc", ".smc"},
         .image_of_file = loaded_at<0>,
         .screenshot_width = 256,
         .screenshot_height = 224},
        {&bass::language()});
  }
  if constexpr (is_wanted(emu::agon::info)) {
    add({.info = emu::agon::info,
         .make = emu::agon::make_machine,
         .processors = {{"ez80", "eZ80", &isa::ez80_decoder}},
         .list_names = emu::agon::hardware_names,
         .extensions = {".bin"},
         .image_of_file = loaded_at<0x40000>},
        {&bsimple::language(), &ez80asm::language()});
  }
  if constexpr (is_wanted(emu::asb::info)) {
    add({emu::asb::info, emu::asb::make_machine, {{"asb", "ASB"}}}, {&asb::language()});
  }
  if constexpr (is_wanted(emu::baslike::info)) {
    add({emu::baslike::info,
         emu::baslike::make_machine,
         {{"baslike", "BASLIKE", &isa::baslike_decoder}}},
        {&baslike::language()});
  }
  return all;
}

}  // namespace

const Contents& contents() {
  static const Contents instance = list_contents();
  return instance;
}

assets::Converter built_in_converter() {
#if defined(BYTEYARD_ONLY_MACHINE) || defined(BYTEYARD_NO_CONVERTER)
  return nullptr;
#else
  return assets::convert;
#endif
}

}  // namespace byteyard
