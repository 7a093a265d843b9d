#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

// The state that a CPC can be started in, laid out as its emulators share it: the chips in a header
// of 256 bytes, and the RAM.
namespace byteyard::emu::cpc {

// Where the header keeps each thing. A word has its low byte first.
namespace sna {
inline constexpr std::size_t page_size = 0x10000;

inline constexpr int version = 0x10;
inline constexpr int af = 0x11;
inline constexpr int bc = 0x13;
inline constexpr int de = 0x15;
inline constexpr int hl = 0x17;
inline constexpr int r = 0x19;
inline constexpr int i = 0x1A;
inline constexpr int iff1 = 0x1B;
inline constexpr int iff2 = 0x1C;
inline constexpr int ix = 0x1D;
inline constexpr int iy = 0x1F;
inline constexpr int sp = 0x21;
inline constexpr int pc = 0x23;
inline constexpr int interrupt_mode = 0x25;
inline constexpr int alternate_af = 0x26;
inline constexpr int alternate_bc = 0x28;
inline constexpr int alternate_de = 0x2A;
inline constexpr int alternate_hl = 0x2C;
inline constexpr int selected_pen = 0x2E;
inline constexpr int palette = 0x2F;        // 16 pens, then the border.
inline constexpr int mode_and_roms = 0x40;  // As written to the Gate Array.
inline constexpr int ram_layout = 0x41;
inline constexpr int selected_crtc_register = 0x42;
inline constexpr int crtc_registers = 0x43;  // 18
inline constexpr int upper_rom = 0x55;
inline constexpr int ppi_ports = 0x56;  // A, B, C, then the control register.
inline constexpr int selected_psg_register = 0x5A;
inline constexpr int psg_registers = 0x5B;  // 16
inline constexpr int ram_kilobytes = 0x6B;
inline constexpr int model = 0x6D;

// A 6128's ROM starts the firmware afresh here, then calls the address in HL. A snapshot that
// begins so can use the firmware without holding any of it.
inline constexpr std::uint16_t start_program = 0x061C;
}  // namespace sna

struct SnapshotFile {
  std::array<std::uint8_t, 256> header{};
  std::vector<std::uint8_t> ram;  // Whole pages of 64K.

  // A 6128 as BASIC leaves it, but with empty RAM and interrupts off.
  static SnapshotFile standard();

  std::uint16_t word(int offset) const { return header[offset] | header[offset + 1] << 8; }
  void set_word(int offset, int value) {
    header[offset] = static_cast<std::uint8_t>(value);
    header[offset + 1] = static_cast<std::uint8_t>(value >> 8);
  }
};

}  // namespace byteyard::emu::cpc
