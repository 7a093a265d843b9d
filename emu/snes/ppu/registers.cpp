// What reading and writing each of the PPU's registers does.

#include <utility>

#include "emu/snes/b_bus.h"
#include "emu/snes/ppu/ppu.h"

namespace byteyard::emu::snes {
namespace {

using namespace b_bus;

constexpr Byte ppu1_version = 1;
constexpr Byte ppu2_version = 3;

// Three of each sixteen write-only registers answer with the first chip's last byte.
bool echoes_ppu1(Byte port) {
  const int column = port & 0x0F;
  return port < cgwsel && column >= 4 && column <= 10 && column != 7;
}

void set_mode(Settings& settings, Byte value) {
  settings.mode = bits(value, 0, 3);
  settings.bg3_in_front = bit(value, 3);
  for (int number = 0; number < 4; ++number) {
    settings.backgrounds[number].large_tiles = bit(value, 4 + number);
  }
}

void set_map(Background& background, Byte value) {
  background.wide_map = bit(value, 0);
  background.tall_map = bit(value, 1);
  background.map_address = bits(value, 2, 6) << 10;
}

void set_tile_addresses(Settings& settings, int first, Byte value) {
  settings.backgrounds[first].tile_address = bits(value, 0, 4) << 12;
  settings.backgrounds[first + 1].tile_address = bits(value, 4, 4) << 12;
}

void set_sprites(SpriteSettings& sprites, Byte value) {
  sprites.tile_addresses[0] = bits(value, 0, 3) << 13;
  sprites.tile_addresses[1] = sprites.tile_addresses[0] + ((bits(value, 3, 2) + 1) << 12);
  sprites.sizes = bits(value, 5, 3);
}

void set_mode7(Mode7& mode7, Byte value) {
  mode7.flip_x = bit(value, 0);
  mode7.flip_y = bit(value, 1);
  mode7.tile_0_outside = bit(value, 6);
  mode7.repeats = !bit(value, 7);
}

void select_windows(Settings& settings, int first, Byte value) {
  for (int pair = 0; pair < 4; ++pair) {
    WindowUse& use = settings.window_uses[first + pair / 2];
    use.inverted[pair % 2] = bit(value, pair * 2);
    use.enabled[pair % 2] = bit(value, pair * 2 + 1);
  }
}

void set_window_logic(Settings& settings, int first, int count, Byte value) {
  for (int use = 0; use < count; ++use) {
    settings.window_uses[first + use].logic =
        static_cast<WindowUse::Logic>(bits(value, use * 2, 2));
  }
}

void set_math_source(Settings& settings, Byte value) {
  settings.direct_colour = bit(value, 0);
  settings.math.uses_sub_screen = bit(value, 1);
  settings.math.prevented = static_cast<Region>(bits(value, 4, 2));
  settings.math.black = static_cast<Region>(bits(value, 6, 2));
}

void set_math_operation(ColourMath& math, Byte value) {
  math.layers = bits(value, 0, 6);
  math.halves = bit(value, 6);
  math.subtracts = bit(value, 7);
}

void set_fixed_colour(Colour& colour, Byte value) {
  for (int channel = 0; channel < 3; ++channel) {
    if (bit(value, 5 + channel)) {
      colour = (colour & ~(0x1F << channel * 5)) | bits(value, 0, 5) << channel * 5;
    }
  }
}

void set_display(Settings& settings, Byte value) {
  settings.interlace = bit(value, 0);
  settings.sprites.interlace = bit(value, 1);
  settings.overscan = bit(value, 2);
  settings.pseudo_hires = bit(value, 3);
  settings.mode7.extbg = bit(value, 6);
}

}  // namespace

Byte Ppu::read(Byte port, const Beam& beam, Byte open_bus) {
  switch (port) {
    case mpyl:
    case mpym:
    case mpyh: return ppu1_bus_ = settings_.mode7.a * (settings_.mode7.b >> 8) >> (port - mpyl) * 8;
    case rdoam: return ppu1_bus_ = read_oam();
    case rdvraml: return ppu1_bus_ = read_vram(false, beam);
    case rdvramh: return ppu1_bus_ = read_vram(true, beam);
    case rdcgram: return ppu2_bus_ = read_cgram();
    case ophct: return ppu2_bus_ = read_counter(dot_counter_);
    case opvct: return ppu2_bus_ = read_counter(line_counter_);
    case stat77:
      ppu1_bus_ = int{time_over_} << 7 | int{range_over_} << 6 | (ppu1_bus_ & 0x10) | ppu1_version;
      return ppu1_bus_;
    case stat78: return ppu2_bus_ = read_status(beam);
    default: return echoes_ppu1(port) ? ppu1_bus_ : open_bus;
  }
}

void Ppu::write(Byte port, Byte value, const Beam& beam) {
  switch (port) {
    case inidisp:
      if (settings_.forced_blank && beam.line == first_vblank_line()) {
        reload_oam_address();
      }
      settings_.brightness = bits(value, 0, 4);
      settings_.forced_blank = bit(value, 7);
      break;
    case oamaddl:
      set_low(oam_reload_, value);
      reload_oam_address();
      break;
    case oamaddh:
      set_high(oam_reload_, value & 1);
      oam_rotation_ = bit(value, 7);
      reload_oam_address();
      break;
    case oamdata: write_oam(value); break;
    case mosaic: write_mosaic(value, beam); break;
    case vmain:
      vram_.step = bit(value, 1) ? 128 : (bit(value, 0) ? 32 : 1);
      vram_.remapping = bits(value, 2, 2);
      vram_.steps_after_high = bit(value, 7);
      break;
    case vmaddl:
      set_low(vram_.address, value);
      prefetch_vram(beam);
      break;
    case vmaddh:
      set_high(vram_.address, value);
      prefetch_vram(beam);
      break;
    case vmdatal: write_vram(false, value, beam); break;
    case vmdatah: write_vram(true, value, beam); break;
    case cgadd: cgram_address_ = value * 2; break;
    case cgdata: write_cgram(value); break;
    default: write_setting(port, value); break;
  }
}

void Ppu::write_setting(Byte port, Byte value) {
  switch (port) {
    case obsel: set_sprites(settings_.sprites, value); break;
    case bgmode: set_mode(settings_, value); break;
    case bg1sc:
    case bg2sc:
    case bg3sc:
    case bg4sc: set_map(settings_.backgrounds[port - bg1sc], value); break;
    case bg12nba: set_tile_addresses(settings_, layer::bg1, value); break;
    case bg34nba: set_tile_addresses(settings_, layer::bg3, value); break;
    case m7sel: set_mode7(settings_.mode7, value); break;
    case m7a: settings_.mode7.a = mode7_word(value); break;
    case m7b: settings_.mode7.b = mode7_word(value); break;
    case m7c: settings_.mode7.c = mode7_word(value); break;
    case m7d: settings_.mode7.d = mode7_word(value); break;
    case m7x: settings_.mode7.centre_x = sign_extend(mode7_word(value), 13); break;
    case m7y: settings_.mode7.centre_y = sign_extend(mode7_word(value), 13); break;
    case w12sel: select_windows(settings_, layer::bg1, value); break;
    case w34sel: select_windows(settings_, layer::bg3, value); break;
    case wobjsel: select_windows(settings_, layer::sprites, value); break;
    case wh0: settings_.windows[0].left = value; break;
    case wh1: settings_.windows[0].right = value; break;
    case wh2: settings_.windows[1].left = value; break;
    case wh3: settings_.windows[1].right = value; break;
    case wbglog: set_window_logic(settings_, layer::bg1, 4, value); break;
    case wobjlog: set_window_logic(settings_, layer::sprites, 2, value); break;
    case tm: settings_.main.layers = value; break;
    case ts: settings_.sub.layers = value; break;
    case tmw: settings_.main.windowed_layers = value; break;
    case tsw: settings_.sub.windowed_layers = value; break;
    case cgwsel: set_math_source(settings_, value); break;
    case cgadsub: set_math_operation(settings_.math, value); break;
    case coldata: set_fixed_colour(settings_.math.fixed_colour, value); break;
    case setini: set_display(settings_, value); break;
    default:
      if (port >= bg1hofs && port <= bg4vofs) {
        write_scroll(port, value);
      }
      break;
  }
}

// All eight registers share the latch for their low bytes. BG1's also scroll mode 7.
void Ppu::write_scroll(Byte port, Byte value) {
  Background& background = settings_.backgrounds[(port - bg1hofs) / 2];
  const Byte previous = std::exchange(scroll_latch_, value);
  if ((port - bg1hofs) % 2 == 0) {
    const Byte fine = std::exchange(fine_scroll_latch_, value) & 7;
    background.scroll_x = join(value & 3, (previous & ~7) | fine);
  } else {
    background.scroll_y = join(value & 3, previous);
  }
  if (port == bg1hofs) {
    settings_.mode7.scroll_x = sign_extend(mode7_word(value), 13);
  } else if (port == bg1vofs) {
    settings_.mode7.scroll_y = sign_extend(mode7_word(value), 13);
  }
}

Word Ppu::mode7_word(Byte value) {
  return join(value, std::exchange(mode7_latch_, value));
}

void Ppu::write_mosaic(Byte value, const Beam& beam) {
  const int size = bits(value, 4, 4) + 1;
  if (std::exchange(settings_.mosaic_size, size) != size) {
    settings_.mosaic_first_line = beam.line + 1;
  }
  for (int number = 0; number < 4; ++number) {
    settings_.backgrounds[number].mosaic = bit(value, number);
  }
}

void Ppu::latch_counters(const Beam& beam, Clock now) {
  dot_counter_.value = beam.dot(now);
  line_counter_.value = beam.line;
  counters_latched_ = true;
}

Byte Ppu::read_counter(LatchedCounter& counter) const {
  const bool high = std::exchange(counter.high_is_next, !counter.high_is_next);
  return high ? (ppu2_bus_ & 0xFE) | bits(counter.value, 8, 1) : counter.value;
}

Byte Ppu::read_status(const Beam& beam) {
  dot_counter_.high_is_next = line_counter_.high_is_next = false;
  const bool latched = std::exchange(counters_latched_, false);
  return int{beam.odd_field} << 7 | int{latched} << 6 | (ppu2_bus_ & 0x20) | ppu2_version;
}

}  // namespace byteyard::emu::snes
