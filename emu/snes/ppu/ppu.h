#pragma once

#include <array>

#include "emu/snes/beam.h"
#include "emu/snes/ppu/frame.h"
#include "emu/snes/ppu/settings.h"
#include "emu/snes/types.h"

namespace byteyard::emu::snes {

struct VideoMemory {
  static constexpr unsigned vram_mask = 0x7FFF;
  static constexpr unsigned oam_high_table = 0x200;

  std::array<Word, vram_mask + 1> vram{};
  std::array<Colour, 256> cgram{};
  std::array<Byte, oam_high_table + 32> oam{};

  Word word(unsigned address) const { return vram[address & vram_mask]; }
};

// Both picture chips: their memories, their registers at $2100-$213F, and a scanline renderer.
// Not modelled: changes within a line, and where OAM and CGRAM writes stray to while one is drawn.
class Ppu {
 public:
  // `port` is the low byte of the register's address.
  Byte read(Byte port, const Beam& beam, Byte open_bus);
  void write(Byte port, Byte value, const Beam& beam);

  void latch_counters(const Beam& beam, Clock now);

  void start_frame(const Beam& beam);
  // One that is not seen only has its sprites counted.
  void draw_line(int line, bool odd_field, bool is_seen = true);
  void start_vblank();
  // Draws a whole frame as the registers now stand.
  void draw_still();

  int first_vblank_line() const { return settings_.overscan ? 240 : 225; }
  const Settings& settings() const { return settings_; }
  const VideoMemory& memory() const { return memory_; }
  const Frame& frame() const { return frame_; }

 private:
  // A 9-bit counter that is read a byte at a time.
  struct LatchedCounter {
    Word value = 0;
    bool high_is_next = false;
  };

  struct VramPort {
    Word address = 0;
    Word step = 1;
    Word prefetch = 0;
    int remapping = 0;
    bool steps_after_high = false;
  };

  void write_setting(Byte port, Byte value);
  void write_scroll(Byte port, Byte value);
  Word mode7_word(Byte value);
  void write_mosaic(Byte value, const Beam& beam);

  bool is_vram_busy(const Beam& beam) const { return !beam.in_vblank && !settings_.forced_blank; }
  unsigned vram_address() const;
  void prefetch_vram(const Beam& beam);
  Byte read_vram(bool high, const Beam& beam);
  void write_vram(bool high, Byte value, const Beam& beam);

  void set_oam_address(unsigned address);
  void reload_oam_address() { set_oam_address(oam_reload_ * 2); }
  Byte& oam_byte();
  Byte read_oam();
  void write_oam(Byte value);

  Byte read_cgram();
  void write_cgram(Byte value);
  Byte read_counter(LatchedCounter& counter) const;
  Byte read_status(const Beam& beam);

  Settings settings_;
  VideoMemory memory_;
  Frame frame_;

  VramPort vram_;
  Word oam_reload_ = 0;
  Word oam_address_ = 0;
  bool oam_rotation_ = false;
  Byte oam_latch_ = 0;
  Word cgram_address_ = 0;  // In bytes.
  Byte cgram_latch_ = 0;
  Byte scroll_latch_ = 0;
  Byte fine_scroll_latch_ = 0;
  Byte mode7_latch_ = 0;

  LatchedCounter dot_counter_;
  LatchedCounter line_counter_;
  bool counters_latched_ = false;
  bool range_over_ = false;
  bool time_over_ = false;

  // Each chip keeps the last byte read from it, and gives it for the bits that it does not drive.
  Byte ppu1_bus_ = 0;
  Byte ppu2_bus_ = 0;
};

}  // namespace byteyard::emu::snes
