#include "emu/cpc/snapshot.h"

#include <algorithm>

namespace byteyard::emu::cpc {

SnapshotFile SnapshotFile::standard() {
  constexpr std::array<std::uint8_t, 17> colours = {0x04, 0x0A, 0x13, 0x0C, 0x0B, 0x14,
                                                    0x15, 0x0D, 0x06, 0x1E, 0x1F, 0x07,
                                                    0x12, 0x19, 0x04, 0x17, 0x04};
  constexpr std::array<std::uint8_t, 14> crtc = {63, 40, 46, 0x8E, 38, 0,    25,
                                                 30, 0,  7,  0,    0,  0x30, 0};
  SnapshotFile snapshot{.ram = std::vector<std::uint8_t>(2 * sna::page_size)};
  auto& header = snapshot.header;
  std::copy(colours.begin(), colours.end(), header.begin() + sna::palette);
  std::copy(crtc.begin(), crtc.end(), header.begin() + sna::crtc_registers);
  snapshot.set_word(sna::sp, 0xC000);
  header[sna::version] = 2;
  header[sna::interrupt_mode] = 1;
  header[sna::mode_and_roms] = 0x8D;  // Mode 1, both ROMs hidden.
  header[sna::ppi_ports + 3] = 0x82;
  header[sna::psg_registers + 7] = 0x3F;  // Every channel is off.
  header[sna::model] = 2;
  return snapshot;
}

}  // namespace byteyard::emu::cpc
