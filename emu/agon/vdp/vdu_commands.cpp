// The VDU control codes, and VDU 23 apart from 23,0.
#include "emu/agon/vdp/text.h"
#include "emu/agon/vdp/vdp.h"

namespace byteyard::emu::agon {
namespace {

constexpr Byte delete_code = 127;
constexpr Byte is_background = 0x80;
constexpr Byte teletext_mode = 7;
constexpr Word mode_event = 1;

int cursor_row(const Display& display) {
  const Context& context = display.context;
  return context.writes_at_graphics_cursor
             ? context.graphics.points[0].y
             : text::corner_of_cell(display, text::cursor_cell(display)).y;
}

// Whether a command can put the cursor on another row without printing or feeding a line.
bool places_cursor(Byte code) {
  return code == 4 || code == 5 || code == 11 || code == 25 || code == 26 || code == 28 ||
         code == 30 || code == 31;
}

void set_palette(Screen& screen, Reader& in) {
  constexpr Byte uses_components = 255;
  const Byte logical = in.byte();
  const Byte physical = in.byte();
  const std::array components{in.byte(), in.byte(), in.byte()};
  if (physical == uses_components) {
    screen.set_palette(logical, nearest_physical(components[0], components[1], components[2]));
  } else if (physical < 64) {
    screen.set_palette(logical, physical);
  }
}

void set_cursor(TextCursor& cursor, Byte setting) {
  if (setting <= 1) {
    cursor.is_visible = setting == 1;
  } else if (setting <= 3) {
    cursor.blink_frames = setting == 2 ? 0 : TextCursor{}.blink_frames;
  }
}

}  // namespace

void Vdp::obey(ByteSpan command) {
  Reader in(command);
  const Byte code = in.byte();
  if (is_disabled_) {
    is_disabled_ = code != 6;
    send_to_printer(code == 1 ? in.byte() : code);
    return;
  }
  if (code != 25) {
    graphics::close_path(display, path_);
  }
  const std::int64_t work_before = display.screen.work;
  if (code >= ' ' && code != delete_code) {
    print(code);
  } else if (places_cursor(code)) {
    const int row = cursor_row(display);
    obey_control(code, in);
    if (cursor_row(display) != row) {
      transcript.leave_row();
    }
  } else {
    obey_control(code, in);
  }
  if (display.screen.work != work_before && !display.screen.mode().is_double_buffered) {
    sprites.refresh();
  }
}

void Vdp::print(Byte code) {
  text::print(display, code);
  if (code >= ' ' && code != delete_code) {
    transcript.add(code);
  }
}

// The "printer" is a terminal on the VDP's USB port, so it shares the transcript.
void Vdp::send_to_printer(Byte code) {
  if (has_printer_ && code == '\n') {
    transcript.end_line();
  } else if (has_printer_ && code >= ' ' && code != delete_code) {
    transcript.add(code);
  }
}

void Vdp::obey_control(Byte code, Reader& in) {
  Context& context = display.context;
  switch (code) {
    case 1: send_to_printer(in.byte()); break;
    case 2:
    case 3: has_printer_ = code == 2; break;
    case 4:
    case 5: context.writes_at_graphics_cursor = code == 5; break;
    case 7:
      audio.catch_up(now_, display.buffers);
      audio.beep();
      break;
    case 8: text::back(display); break;
    case 9: text::forward(display); break;
    case 10:
      text::down(display);
      transcript.end_line();
      break;
    case 11: text::up(display); break;
    case 12:
      text::clear(display);
      transcript.leave_row();
      break;
    case 13: text::carriage_return(display); break;
    case 14: lack("VDU 14 (paged mode)"); break;
    case 16:
      display.screen.fill(context.graphics.viewport,
                          display.ink(context.graphics_paint.background));
      break;
    case 17: {
      const Byte colour = in.byte();
      ((colour & is_background) != 0 ? context.text_paint.background
                                     : context.text_paint.foreground) = colour % 64;
      break;
    }
    case 18: set_colour(in); break;
    case 19: set_palette(display.screen, in); break;
    case 20:
      display.screen.reset_palette();
      context.text_paint = {};
      context.graphics_paint = {};
      break;
    case 21: is_disabled_ = true; break;
    case 22: set_mode(in.byte()); break;
    case 23: obey_extended(in); break;
    case 24: {
      const Point one = graphics::to_pixel(display, in.point());
      const Point other = graphics::to_pixel(display, in.point());
      graphics::set_viewport(display, Rectangle::between(one, other));
      break;
    }
    case 25: {
      const Byte plot_code = in.byte();
      if (!graphics::plot(display, path_, plot_code, in.point())) {
        lack("VDU 25," + std::to_string(plot_code) + " (an undefined PLOT code)");
      }
      break;
    }
    case 26: reset_viewports(); break;
    case 27: print(in.byte()); break;
    case 28: {
      const std::array edges{in.byte(), in.byte(), in.byte(), in.byte()};
      text::set_viewport_cells(display, {edges[0], edges[3], edges[2], edges[1]});
      report_mode();
      break;
    }
    case 29: graphics::set_origin(display, in.point()); break;
    case 30: text::home(display); break;
    case 31: text::tab(display, {in.byte(), in.byte()}); break;
    case delete_code: text::rub_out(display); break;
    default: break;  // 0, 6 and 15 have nothing to do.
  }
}

void Vdp::set_colour(Reader& in) {
  const Byte mode = in.byte();
  const Byte colour = in.byte();
  if (mode > static_cast<Byte>(Paint::or_not)) {
    return;
  }
  GraphicsPaint& paint = display.context.graphics_paint;
  Brush& brush = (colour & is_background) != 0 ? paint.background : paint.foreground;
  brush = {low(colour % 64), static_cast<Paint>(mode)};
}

// After a number that names no mode, the VDP starts the current one afresh.
void Vdp::set_mode(Byte number) {
  const auto mode = find_screen_mode(number, has_legacy_modes_);
  if (number == teletext_mode) {
    lack("VDU 22,7 (teletext mode)");
  } else if (!mode) {
    notify("VDU 22," + std::to_string(number) + " names no screen mode");
  }
  display.screen.set_mode(mode.value_or(display.screen.mode()));
  saved_contexts_.clear();
  context_id_ = 0;
  reset_context(0);
  display.context.cursor.is_visible = !display.screen.mode().is_double_buffered;
  sprites.deactivate();
  transcript.leave_row();
  report_mode();
  callbacks_[0].clear();
  run_callbacks(mode_event);
}

void Vdp::reset_viewports() {
  Context& context = display.context;
  context.cursor.viewport = context.graphics.viewport = display.screen.bounds();
  context.cursor.position = {};
  graphics::set_origin(display, {});
  report_mode();
}

void Vdp::obey_extended(Reader& in) {
  Context& context = display.context;
  const Byte command = in.byte();
  const ByteSpan rest = in.rest();
  if (command >= ' ') {
    std::copy(rest.begin(), rest.end(), display.glyphs[command].begin());
    return;
  }
  switch (command) {
    case 0: obey_system(in); break;
    case 1: set_cursor(context.cursor, rest[0]); break;
    case 6: std::copy(rest.begin(), rest.end(), context.graphics_paint.pattern.bits.begin()); break;
    case 7: text::scroll(display, rest[0], rest[1], rest[2]); break;
    case 16: {
      const Point corner = text::corner_of_cell(display, text::cursor_cell(display));
      context.behaviour = (context.behaviour & rest[1]) ^ rest[0];
      text::place_cursor(display, corner);
      report_mode();
      break;
    }
    case 23: context.graphics_paint.line_thickness = rest[0]; break;
    case 27: obey_bitmap(in); break;
    case 28: lack("VDU 23,28 (hexload)"); break;
    default: lack("VDU 23," + std::to_string(command)); break;
  }
}

void Vdp::obey_bitmap(Reader& in) {
  Word& selected = display.context.bitmap;
  switch (const Byte command = in.byte()) {
    case 0: selected = first_bitmap_buffer + in.byte(); break;
    case 0x20: selected = in.word(); break;
    case 1:
    case 2:
    case 0x21: create_bitmap(command, in); break;
    case 3:
      if (const Buffer* buffer = display.buffers.find_bitmap(selected)) {
        graphics::draw_bitmap(display.screen, *buffer, in.point(), display.screen.bounds(),
                              Paint::set);
      }
      break;
    case 16:
      sprites.reset();
      display.buffers.forget_bitmaps();
      display.context.character_bitmaps.clear();
      selected = first_bitmap_buffer;
      text::clear(display);
      break;
    case 0x40: lack("VDU 23,27,&40 (mouse cursor)"); break;
    default:
      if (!sprites.obey(command, in, display.buffers)) {
        lack("VDU 23,27," + std::to_string(command));
      }
      break;
  }
}

void Vdp::create_bitmap(Byte command, Reader& in) {
  const Word id = display.context.bitmap;
  Bitmap bitmap{in.word(), in.word(), Bitmap::Format::rgba8888};
  if (bitmap.height == 0 && command != 2) {
    graphics::capture_bitmap(display,
                             command == 1 ? first_bitmap_buffer + low(bitmap.width) : bitmap.width);
    return;
  }
  if (command == 1) {
    display.buffers.replace(id, in.rest());
  } else if (command == 2) {
    Bytes bytes(std::min<std::uint64_t>(bitmap.size(), Buffers::capacity));
    for (std::size_t index = 0; index < bytes.size(); ++index) {
      bytes[index] = in.rest()[index % 4];
    }
    display.buffers.replace(id, bytes);
    display.screen.work += static_cast<std::int64_t>(bytes.size());
  } else {
    bitmap.format = static_cast<Bitmap::Format>(in.byte());
    const Screen& screen = display.screen;
    bitmap.mask_colour = screen.physical_of_dot(
        screen.dot_of_logical(display.context.graphics_paint.foreground.logical));
  }
  Buffer* buffer = display.buffers.find(id);
  if (bitmap.format > Bitmap::Format::mask) {
    lack("VDU 23,27,&21 with a bitmap format above 2");
  } else if (buffer != nullptr && buffer->bytes->size() >= bitmap.size()) {
    buffer->bitmap = bitmap;
  } else {
    notify("VDU 23,27 made no bitmap: its buffer holds too few bytes for that size");
  }
}

}  // namespace byteyard::emu::agon
