// The one place that lists the languages and the machines. The page's smaller cores each compile
// this file with BYTEYARD_ONLY_MACHINE, and so link nothing of the others.

#include "core/lang/asb/language.h"
#include "core/lang/baslike/language.h"
#include "core/lang/basm/language.h"
#include "core/lang/bass/language.h"
#include "core/lang/bsimple/language.h"
#include "core/lang/ez80asm/language.h"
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

Contents list_contents() {
  Contents all;
  const auto add = [&](MachineKind machine, std::initializer_list<const Language*> languages) {
    all.machines.push_back(std::move(machine));
    all.languages.insert(all.languages.end(), languages);
  };
  if constexpr (is_wanted(emu::cpc::info)) {
    using namespace emu::cpc;
    add({info, make_machine, &isa::cpc_decoder, emu::cpc::hardware_names, {".sna"}, std::nullopt},
        {&basm::language()});
  }
  if constexpr (is_wanted(emu::snes::info)) {
    using namespace emu::snes;
    add({info,
         make_machine,
         &isa::wdc65816_decoder,
         emu::snes::hardware_names,
         {".sfc", ".smc"},
         0,
         256,
         224},
        {&bass::language()});
  }
  if constexpr (is_wanted(emu::agon::info)) {
    using namespace emu::agon;
    add({info, make_machine, &isa::ez80_decoder, emu::agon::hardware_names, {".bin"}, 0x40000},
        {&bsimple::language(), &ez80asm::language()});
  }
  if constexpr (is_wanted(emu::asb::info)) {
    add({emu::asb::info, emu::asb::make_machine}, {&asb::language()});
  }
  if constexpr (is_wanted(emu::baslike::info)) {
    add({emu::baslike::info, emu::baslike::make_machine, &isa::baslike_decoder},
        {&baslike::language()});
  }
  return all;
}

}  // namespace

const Contents& contents() {
  static const Contents instance = list_contents();
  return instance;
}

}  // namespace byteyard
