#include <fmt/format.h>

#include <algorithm>

#include "emu/snes/snes.h"

namespace byteyard::emu::snes {
namespace {

// Registers at consecutive addresses that serve one purpose.
struct Group {
  std::uint32_t first;
  std::string_view names;
  std::string_view purpose;
};

constexpr Group groups[] = {
    {0x2100, "INIDISP", "Forced blank and brightness"},
    {0x2101, "OBSEL", "Sprite sizes and tiles"},
    {0x2102, "OAMADDL OAMADDH", "Address in sprite memory"},
    {0x2104, "OAMDATA", "Writes sprite memory"},
    {0x2105, "BGMODE", "Background mode and tile sizes"},
    {0x2106, "MOSAIC", "Mosaic size and layers"},
    {0x2107, "BG1SC BG2SC BG3SC BG4SC", "A map's address and size"},
    {0x210B, "BG12NBA BG34NBA", "Two backgrounds' tile addresses"},
    {0x210D, "BG1HOFS BG1VOFS BG2HOFS BG2VOFS BG3HOFS BG3VOFS BG4HOFS BG4VOFS",
     "Scroll, written twice"},
    {0x2115, "VMAIN", "How the video RAM address steps"},
    {0x2116, "VMADDL VMADDH", "Word address in video RAM"},
    {0x2118, "VMDATAL VMDATAH", "Writes video RAM"},
    {0x211A, "M7SEL", "Mode 7's flips and edges"},
    {0x211B, "M7A M7B M7C M7D M7X M7Y", "Mode 7's matrix and centre, written twice"},
    {0x2121, "CGADD", "Chooses a colour of the palette"},
    {0x2122, "CGDATA", "Writes a colour, low byte first"},
    {0x2123, "W12SEL W34SEL WOBJSEL", "Which windows a layer uses"},
    {0x2126, "WH0 WH1 WH2 WH3", "A window's edge"},
    {0x212A, "WBGLOG WOBJLOG", "How two windows combine"},
    {0x212C, "TM TS", "Layers on the main or the sub screen"},
    {0x212E, "TMW TSW", "Layers that windows mask"},
    {0x2130, "CGWSEL CGADSUB", "Colour math"},
    {0x2132, "COLDATA", "The fixed colour"},
    {0x2133, "SETINI", "Interlace, overscan and hi-res"},
    {0x2134, "MPYL MPYM MPYH", "The product of M7A and M7B"},
    {0x2137, "SLHV", "Latches the beam's place"},
    {0x2138, "RDOAM RDVRAML RDVRAMH RDCGRAM", "Reads video memory"},
    {0x213C, "OPHCT OPVCT", "The latched place of the beam"},
    {0x213E, "STAT77 STAT78", "The PPU's status"},
    {0x2140, "APUIO0 APUIO1 APUIO2 APUIO3", "A port to the sound processor"},
    {0x2180, "WMDATA WMADDL WMADDM WMADDH", "The port to work RAM"},
    {0x4016, "JOYSER0 JOYSER1", "A pad's serial port"},
    {0x4200, "NMITIMEN", "Enables NMI, IRQ and pad reading"},
    {0x4201, "WRIO", "The I/O pins"},
    {0x4202, "WRMPYA WRMPYB", "A factor"},
    {0x4204, "WRDIVL WRDIVH WRDIVB", "The dividend, then the divisor"},
    {0x4207, "HTIMEL HTIMEH VTIMEL VTIMEH", "Where the IRQ comes"},
    {0x420B, "MDMAEN", "Starts DMA channels"},
    {0x420C, "HDMAEN", "Enables HDMA channels"},
    {0x420D, "MEMSEL", "Enables FastROM"},
    {0x4210, "RDNMI TIMEUP", "Reads and clears an interrupt's flag"},
    {0x4212, "HVBJOY", "Whether the beam is blanked, and the pads are being read"},
    {0x4213, "RDIO", "The I/O pins"},
    {0x4214, "RDDIVL RDDIVH", "The quotient"},
    {0x4216, "RDMPYL RDMPYH", "The product or the remainder"},
    {0x4218, "JOY1L JOY1H JOY2L JOY2H", "A pad's buttons"},
};

}  // namespace

std::vector<HardwareName> hardware_names() {
  std::vector<HardwareName> names;
  const auto add = [&](std::uint32_t address, std::string_view words, std::string_view purpose) {
    while (!words.empty()) {
      const std::string_view name = words.substr(0, words.find(' '));
      names.push_back({std::string(name), address++, std::string(purpose)});
      words.remove_prefix(std::min(name.size() + 1, words.size()));
    }
  };
  for (const Group& group : groups) {
    add(group.first, group.names, group.purpose);
  }
  for (int channel = 0; channel < 8; ++channel) {
    add(0x4300 + 16 * channel,
        fmt::format("DMAP{0} BBAD{0} A1T{0}L A1T{0}H A1B{0} DAS{0}L DAS{0}H DASB{0} A2A{0}L "
                    "A2A{0}H NTRL{0}",
                    channel),
        fmt::format("DMA channel {}", channel));
  }
  return names;
}

}  // namespace byteyard::emu::snes
