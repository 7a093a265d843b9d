// VDU 23,0.
#include "emu/agon/vdp/text.h"
#include "emu/agon/vdp/vdp.h"

namespace byteyard::emu::agon {
namespace {

constexpr std::size_t deepest_context_stack = 32;

// The parts of a context that can be reset.
namespace part {
constexpr Byte graphics_paint = 0x01;
constexpr Byte graphics_position = 0x02;
constexpr Byte text_paint = 0x04;
constexpr Byte text_cursor = 0x08;
constexpr Byte text_behaviour = 0x10;
constexpr Byte font = 0x20;
constexpr Byte character_bitmaps = 0x40;
}  // namespace part

std::string vdu_hex(unsigned value) {
  std::string text = hex(value, 2);
  text.front() = '&';
  return text;
}

std::string name_of_lacking(Byte command) {
  std::string name = "VDU 23,0," + vdu_hex(command);
  switch (command) {
    case 0x89: return name + " (mouse)";
    case 0x96: return name + " (affine transforms)";
    case 0x99: return name + " (key state query)";
    case 0x9A: return name + " (temporary paged mode)";
    case 0xA1: return name + " (firmware update)";
    case 0xC2: return name + " (tile engine)";
    case 0xC4: return name + " (copper)";
    case 0xFE: return name + " (console mode)";
    case 0xFF: return name + " (terminal mode)";
    default: return name;
  }
}

void set_cursor_start(TextCursor& cursor, Byte setting) {
  constexpr int blink_frames[] = {0, 0, 16, 32};
  const int appearance = setting >> 5 & 3;
  cursor.shape.top = setting & 0x1F;
  cursor.is_visible = appearance != 1;
  cursor.blink_frames = blink_frames[appearance];
}

void set_pattern_length(shapes::DotPattern& pattern, int length) {
  if (length == 0) {
    pattern = {};
  } else {
    pattern.length = std::min(length, 64);
  }
}

}  // namespace

void Vdp::obey_system(Reader& in) {
  Context& context = display.context;
  const auto& points = context.graphics.points;
  switch (const Byte command = in.byte()) {
    case 0x0A: set_cursor_start(context.cursor, in.byte()); break;
    case 0x0B: context.cursor.shape.bottom = in.byte(); break;
    case 0x8A: context.cursor.shape.left = in.byte(); break;
    case 0x8B: context.cursor.shape.right = in.byte(); break;
    // A poll, the keyboard's layout, control keys and flushing change nothing here.
    case 0x80:
    case 0x81:
    case 0x98:
    case 0xCA: break;
    case 0x85: obey_audio(in); break;
    case 0x88: set_key_repeat(in); break;
    case 0x8C: text::nudge(display, in.point()); break;
    case 0x90: {
      Glyph& glyph = display.glyphs[in.byte()];
      std::copy_n(in.rest().begin(), glyph.size(), glyph.begin());
      break;
    }
    case 0x91: text::reset_glyphs(display); break;
    case 0x92: {
      const Byte code = in.byte();
      context.character_bitmaps[code] = in.word();
      break;
    }
    case 0x95: obey_font(in); break;
    case 0x9B:
      if (const Buffer* buffer = display.buffers.find(in.word())) {
        for (const Byte code : *buffer->bytes) {
          if (display.screen.work > 60 * work_per_frame) {
            notify("VDU 23,0,&9B stopped printing its buffer after a second's work");
            break;
          }
          print(code);
        }
      }
      break;
    case 0x9C:
      text::set_viewport(display, Rectangle::between(points[0], points[1]));
      report_mode();
      break;
    case 0x9D: graphics::set_viewport(display, Rectangle::between(points[0], points[1])); break;
    case 0x9E: graphics::set_origin_to_pixel(display, points[0]); break;
    case 0x9F: move_origin_and_viewports(); break;
    case 0xA0: obey_buffered(in); break;
    case 0xC0:
      context.graphics.is_logical = in.byte() != 0;
      graphics::move_to_pixel(display, points[0]);
      break;
    case 0xC1: has_legacy_modes_ = in.byte() != 0; break;
    case 0xC3:
      display.screen.swap_buffers();
      sprites.refresh();
      waits_for_frame_ = true;
      break;
    case 0xC8: obey_context(in); break;
    case 0xF2: set_pattern_length(context.graphics_paint.pattern, in.byte()); break;
    case 0xF8:
    case 0xF9: set_variable(in.word(), command == 0xF8); break;
    default:
      if (!answer_query(command, in)) {
        lack(name_of_lacking(command));
      }
      break;
  }
}

bool Vdp::answer_query(Byte command, Reader& in) {
  const Screen& screen = display.screen;
  switch (command) {
    case 0x82: {
      const Point cell = text::cursor_cell(display);
      replies.push_back({Reply::Kind::cursor, {low(cell.x), low(cell.y)}});
      break;
    }
    case 0x83:
    case 0x93: {
      const Point corner = command == 0x83 ? text::corner_of_cell(display, in.point())
                                           : graphics::to_pixel(display, in.point());
      replies.push_back({Reply::Kind::character, {text::recognise(display, corner)}});
      break;
    }
    case 0x84: {
      const Point pixel = graphics::to_pixel(display, in.point());
      report_colour(screen.bounds().contains(pixel) ? screen.dot(pixel) : 0);
      break;
    }
    case 0x86: report_mode(); break;
    case 0x87:
      if (const Byte action = in.byte(); action == 1) {
        clock.set(in.rest(), now_);
      } else if (action == 0) {
        const auto time = clock.packed(now_);
        replies.push_back({Reply::Kind::clock, {time.begin(), time.end()}});
      }
      break;
    case 0x94: {
      const Context& context = display.context;
      const std::array in_use{context.text_paint.foreground, context.text_paint.background,
                              context.graphics_paint.foreground.logical,
                              context.graphics_paint.background.logical};
      const Byte entry = in.byte();
      if (entry < 64 || (entry >= 128 && entry < 128 + in_use.size())) {
        report_colour(screen.dot_of_logical(entry < 64 ? entry : in_use[entry - 128]));
      }
      break;
    }
    default: return false;
  }
  return true;
}

void Vdp::report_mode() {
  const ScreenMode& mode = display.screen.mode();
  const Point cells = text::size_in_cells(display);
  replies.push_back({Reply::Kind::mode,
                     {low(mode.width), high(mode.width), low(mode.height), high(mode.height),
                      low(cells.x), low(cells.y), low(mode.colours), mode.number}});
}

void Vdp::report_colour(Byte dot) {
  const auto [red, green, blue] = red_green_blue(display.screen.physical_of_dot(dot));
  replies.push_back({Reply::Kind::pixel, {red, green, blue, display.screen.logical_of_dot(dot)}});
}

void Vdp::obey_audio(Reader& in) {
  const Byte channel = in.byte();
  const Byte command = in.byte();
  audio.catch_up(now_, display.buffers);
  const std::optional<Byte> status = audio.obey(channel, command, in, display.buffers);
  if (!status) {
    lack("VDU 23,0,&85 audio command " + std::to_string(command) +
         (command == 13 ? " (a channel's own sample rate)" : ""));
  }
  replies.push_back({Reply::Kind::audio, {channel, status.value_or(0)}});
}

void Vdp::set_key_repeat(Reader& in) {
  const int delay = in.word();
  const int interval = in.word();
  key_repeat.delay = delay >= 250 && delay <= 1000 ? delay : key_repeat.delay;
  key_repeat.interval = interval >= 33 && interval <= 500 ? interval : key_repeat.interval;
  const Byte lights = in.byte();
  replies.push_back({Reply::Kind::key_repeat,
                     {low(key_repeat.delay), high(key_repeat.delay), low(key_repeat.interval),
                      high(key_repeat.interval), lights == 255 ? Byte{0} : lights}});
}

void Vdp::move_origin_and_viewports() {
  const Context& context = display.context;
  const Point old_origin = graphics::to_pixel(display, {});
  const Point origin = context.graphics.points[0];
  const Point by{origin.x - old_origin.x, origin.y - old_origin.y};
  graphics::set_origin_to_pixel(display, origin);
  graphics::set_viewport(display, context.graphics.viewport.moved(by));
  text::set_viewport(display, context.cursor.viewport.moved(by));
  report_mode();
}

void Vdp::set_variable(Word variable, bool is_set) {
  constexpr Word allows_hardware_sprites = 0x0002;
  constexpr Word prefers_hardware_sprites = 0x0400;
  if (variable == prefers_hardware_sprites) {
    sprites.are_hardware_by_default = is_set;
  } else if (variable != allows_hardware_sprites) {
    lack("VDU 23,0,&F8 variable " + vdu_hex(variable));
  }
}

void Vdp::obey_font(Reader& in) {
  const Byte command = in.byte();
  const Word id = in.word();
  if (command == 5) {
    Bytes bytes;
    for (const Glyph& glyph : display.glyphs) {
      bytes.insert(bytes.end(), glyph.begin(), glyph.end());
    }
    display.buffers.replace(id, bytes);
  }
  Buffer* buffer = display.buffers.find(id);
  if (command == 0) {
    if (id == Buffers::special || (buffer != nullptr && buffer->font)) {
      display.context.font = id;
    }
    report_mode();
  } else if (command == 1 || command == 5) {
    const FontSize size = command == 1 ? FontSize{in.byte(), in.byte()} : FontSize{};
    const std::size_t needed = std::size_t{256} * size.height * size.bytes_per_row();
    if (buffer != nullptr && needed != 0 && buffer->bytes->size() >= needed) {
      buffer->font = size;
    }
  } else if (command != 4) {
    lack("VDU 23,0,&95 font command " + std::to_string(command));
  } else if (buffer != nullptr) {
    buffer->font.reset();
  }
}

void Vdp::reset_context(Byte parts) {
  if (parts == 0) {
    parts = low(~(part::text_behaviour | part::character_bitmaps));
  }
  Context& context = display.context;
  const Rectangle whole = display.screen.bounds();
  if ((parts & part::graphics_paint) != 0) {
    context.graphics_paint = {};
  }
  if ((parts & part::graphics_position) != 0) {
    context.graphics = {whole};
    context.graphics.points.fill(graphics::to_pixel(display, {}));
  }
  if ((parts & part::text_paint) != 0) {
    context.text_paint = {};
  }
  if ((parts & part::text_cursor) != 0) {
    context.cursor = {whole};
    context.writes_at_graphics_cursor = false;
  }
  if ((parts & part::text_behaviour) != 0) {
    context.behaviour = 0;
  }
  if ((parts & part::font) != 0) {
    context.font = Buffers::special;
  }
  if ((parts & part::character_bitmaps) != 0) {
    context.character_bitmaps.clear();
  }
}

// A stack that is not selected keeps its current context on top.
void Vdp::obey_context(Reader& in) {
  const Byte command = in.byte();
  const Byte argument = in.byte();
  std::vector<Context>& stack = saved_contexts_[context_id_];
  const auto other = saved_contexts_.find(argument);
  const bool names_other = other != saved_contexts_.end() && argument != context_id_;
  switch (command) {
    case 0:
      if (argument != context_id_) {
        stack.push_back(display.context);
        std::vector<Context>& selected = saved_contexts_.try_emplace(argument, stack).first->second;
        display.context = selected.back();
        selected.pop_back();
        context_id_ = argument;
      }
      break;
    case 1:
      if (names_other) {
        saved_contexts_.erase(other);
      }
      break;
    case 2: reset_context(argument); break;
    case 3:
    case 5:
      if (stack.size() >= deepest_context_stack) {
        notify("VDU 23,0,&C8 saved no context: its stack is full");
      } else {
        stack.push_back(display.context);
      }
      if (command == 5 && names_other) {
        display.context = other->second.back();
      }
      break;
    case 4:
    case 6:
      if (!stack.empty()) {
        stack.resize(command == 6 ? 1 : stack.size());
        display.context = stack.back();
        stack.pop_back();
      }
      break;
    case 7: stack.clear(); break;
    default: lack("VDU 23,0,&C8 context command " + std::to_string(command)); break;
  }
  report_mode();
}

}  // namespace byteyard::emu::agon
