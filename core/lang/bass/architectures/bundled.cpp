#include "core/lang/bass/architectures/bundled.h"

#include <array>

#include "core/lang/bass/architectures/generators.h"

namespace byteyard::bass {
namespace {

constexpr auto all = std::to_array<Bundled>({
    {"snes.cpu", "the SNES", write_65816},
    {"wdc65816", "the 65816", write_65816},
    {"snes.smp", "the SNES's sound processor alone", write_spc700},
    {"spc700", "the SPC700", write_spc700},
    {"snes.gsu", "the Super FX chip alone", write_super_fx},
    {"nes.cpu", "the NES", write_6502},
    {"pce.cpu", "the PC Engine", write_huc6280},
    {"gb.cpu", "the Game Boy", write_game_boy},
    {"sms.cpu", "the Master System", write_z80},
    {"gg.cpu", "the Game Gear", write_z80},
    {"msx.cpu", "the MSX", write_z80},
    {"msxtr.cpu", "the MSX turbo R", write_r800},
    {"zxs.cpu", "the ZX Spectrum", write_z80},
    {"md.apu", "the Mega Drive's sound processor", write_z80},
    {"ng.apu", "the Neo Geo's sound processor", write_z80},
    {"md.cpu", "the Mega Drive", write_68000, DataModel::motorola},
    {"ng.cpu", "the Neo Geo", write_68000, DataModel::motorola},
    {"n64.cpu", "the Nintendo 64", write_vr4300, DataModel::mips},
    {"n64.rsp", "the Nintendo 64's signal processor", write_rsp, DataModel::mips},
    {"n64.rdp", "the Nintendo 64's display processor", write_rdp, DataModel::mips},
    {"sgi.msp", "SGI's media signal processor", write_msp, DataModel::mips},
    // Tables written for the original include these.
    {"defaults", "", nullptr},
    {"z80/z80", "", write_z80},
    {"m68k/directives", "", nullptr, DataModel::motorola},
    {"m68k/m68000", "", write_68000, DataModel::motorola},
    {"mipseb/directives", "", nullptr, DataModel::mips},
    {"mipseb/mips1", "", write_mips1, DataModel::mips},
});

std::string_view data_sizes(DataModel model, Dialect dialect) {
  const bool is_v14 = dialect == Dialect::v14;
  switch (model) {
    case DataModel::motorola:
      return is_v14 ? "db=1 dw=2 dh=3 dl=4 dd=8" : "db=1 dh=1 dw=2 dl=4 dd=4";
    case DataModel::mips:
      return is_v14 ? "db=1 dh=2 dl=3 dw=4 dd=8" : "db=1 dh=2 dl=3 dw=4 dd=8 dq=10";
    default: return "db=1 dw=2 dl=3 dd=4 dq=8";
  }
}

}  // namespace

const Bundled* find_bundled(std::string_view name) {
  for (const Bundled& bundled : all) {
    if (bundled.name == name) {
      return &bundled;
    }
  }
  return nullptr;
}

std::vector<std::string_view> bundled_names() {
  std::vector<std::string_view> names;
  for (const Bundled& bundled : all) {
    if (!bundled.title.empty()) {
      names.push_back(bundled.name);
    }
  }
  return names;
}

std::string table_text(const Bundled& bundled, Dialect dialect) {
  TableWriter table;
  table.line("#endian {}", bundled.data_model == DataModel::little_endian ? "lsb" : "msb");
  for (const auto& [name, size] : numbered(data_sizes(bundled.data_model, dialect))) {
    table.line("#directive {} {}", name, size);
  }
  if (bundled.write != nullptr) {
    bundled.write(table);
  }
  return table.take();
}

}  // namespace byteyard::bass
