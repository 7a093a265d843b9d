#include "emu/snes/memory_map.h"

namespace byteyard::emu::snes {

void map_pages(PageTable& pages, const Cartridge& cartridge, WorkRam& work_ram,
               const UseMarks& uses) {
  Long address = 0;
  for (Page& page : pages) {
    page = {.marks = uses.at(cartridge.rom.size())};
    if (const auto in_ram = work_ram_offset(address)) {
      page.readable = page.writable = &work_ram[*in_ram];
    } else if (const auto in_rom = cartridge.rom_offset(address)) {
      page.readable = &cartridge.rom[*in_rom];
      page.marks = uses.at(*in_rom);
    }
    // Without a cartridge there is a snippet, whose instructions may lie over anything.
    page.code = cartridge.rom.empty() ? nullptr : page.readable;
    page.clocks[0] = access_clocks(address, false);
    page.clocks[1] = access_clocks(address, true);
    address += Page::size;
  }
}

}  // namespace byteyard::emu::snes
