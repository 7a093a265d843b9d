// RST 08h, apart from files.
#include "emu/agon/characters.h"
#include "emu/agon/mos/arguments.h"
#include "emu/agon/mos/functions.h"
#include "emu/agon/mos/mos.h"

namespace byteyard::emu::agon {
namespace {

constexpr Long longest_line = 4096;
constexpr Byte timed_out = 15;

struct Lacking {
  Byte number;
  std::string_view name;
};

constexpr Lacking lacking_functions[] = {
    {0x15, "mos_uopen"},
    {0x16, "mos_uclose"},
    {0x17, "mos_ugetc"},
    {0x18, "mos_uputc"},
    {0x1F, "mos_i2c_open"},
    {0x20, "mos_i2c_close"},
    {0x21, "mos_i2c_write"},
    {0x22, "mos_i2c_read"},
    {0x28, "mos_pmatch"},
    {0x29, "mos_getargument"},
    {0x2A, "mos_extractstring"},
    {0x2B, "mos_extractnumber"},
    {0x2C, "mos_escapestring"},
    {0x30, "mos_setvarval"},
    {0x31, "mos_readvarval"},
    {0x32, "mos_gsinit"},
    {0x33, "mos_gsread"},
    {0x34, "mos_gstrans"},
    {0x35, "mos_substituteargs"},
    {0x36, "mos_evaluateexpression"},
    {0x38, "mos_resolvepath"},
    {0x39, "mos_getdirforpath"},
    {0x50, "mos_getfunction"},
    {0x70, "sd_getunlockcode"},
    {0x71, "sd_init"},
    {0x72, "sd_readblocks"},
    {0x73, "sd_writeblocks"},
    {0x87, "ffs_fforward"},
    {0x88, "ffs_fexpand"},
    {0x8C, "ffs_fprintf"},
    {0x99, "ffs_chmod"},
    {0x9A, "ffs_utime"},
    {0x9D, "ffs_chdrive"},
    {0xA0, "ffs_mkfs"},
    {0xA1, "ffs_fdisk"},
    {0xA2, "ffs_getfree"},
    {0xA3, "ffs_getlabel"},
    {0xA4, "ffs_setlabel"},
    {0xA5, "ffs_setcp"},
};

std::string describe_lacking(Byte number) {
  for (const Lacking& function : lacking_functions) {
    if (function.number == number) {
      return "MOS call " + hex(number, 2) + " (" + std::string(function.name) + ") is not emulated";
    }
  }
  return "MOS has no call " + hex(number, 2);
}

}  // namespace

bool Mos::call(Hardware& hardware) {
  Board& board = hardware.board;
  ez80::Cpu& cpu = board.cpu;
  const auto function = static_cast<Function>(cpu.a);
  if (function == Function::mos_sysvars || function == Function::mos_getkbmap) {
    cpu.ix = function == Function::mos_sysvars ? sysvar::base : sysvar::key_map;
    return true;
  }
  ++board.effects;
  const bool uses_vdp = function == Function::mos_editline || function == Function::mos_oscli ||
                        function == Function::mos_dir || function == Function::mos_waitforvdpflags;
  if (uses_vdp && hardware.vdp.is_busy()) {
    return false;
  }
  switch (function) {
    case Function::mos_getkey:
      while (const std::optional<Key> key = wait_for_key(hardware)) {
        if (key->ascii != 0) {
          cpu.a = key->ascii;
          return true;
        }
      }
      return false;
    case Function::mos_editline: return edit_line(hardware);
    case Function::mos_geterror:
      put_text(board, pointer(board, cpu.hl), message_of(low(cpu.de)).value_or(""),
               count(board, cpu.bc));
      break;
    case Function::mos_oscli:
      set_status(board, run_command(hardware, text_at(board, cpu.hl)));
      break;
    case Function::mos_setintvector:
      cpu.hl = set_interrupt_vector(hardware, low(cpu.de), cpu.hl);
      break;
    case Function::mos_setkbvector:
      set_key_vector(board, low(cpu.bc) != 0 && cpu.hl != 0 ? pointer(board, cpu.hl) : cpu.hl);
      break;
    case Function::mos_clearvdpflags:
      cpu.a = board.peek(sysvar::reply_flags) & ~low(cpu.bc);
      board.write(sysvar::reply_flags, cpu.a);
      break;
    case Function::mos_waitforvdpflags:
      // An idle VDP has sent every reply that it is going to.
      cpu.a = (board.peek(sysvar::reply_flags) & cpu.bc) != 0 ? 0 : timed_out;
      break;
    default:
      if (!call_on_handle(board) && !call_on_structure(board) && !call_on_name(hardware) &&
          !call_on_folder(board) && !call_clock(hardware)) {
        notify(board, describe_lacking(cpu.a));
        set_status(board, Status::not_implemented);
        set_carry(board, false);
      }
      break;
  }
  return true;
}

bool Mos::call_clock(Hardware& hardware) {
  Board& board = hardware.board;
  ez80::Cpu& cpu = board.cpu;
  Clock& clock = hardware.vdp.clock;
  const Long buffer = pointer(board, cpu.hl);
  switch (static_cast<Function>(cpu.a)) {
    case Function::mos_getrtc: {
      const std::string text = clock.text(cpu.cycles);
      put_text(board, buffer, text, text.size() + 1);
      cpu.a = low(text.size());
      break;
    }
    case Function::mos_setrtc: clock.set(board.peek_bytes(buffer, 6), cpu.cycles); break;
    case Function::mos_unpackrtc: board.poke(buffer, clock.unpacked(cpu.cycles)); break;
    default: return false;
  }
  board.poke(sysvar::clock, clock.packed(cpu.cycles));
  return true;
}

std::optional<Key> Mos::wait_for_key(Hardware& hardware) {
  Keyboard& keyboard = hardware.keyboard;
  std::optional<Keyboard::Press> press = keyboard.take_press();
  // A program's key handler must see each packet, so those are left to the interrupt.
  while (!press && keyboard.has_packet() && !(has_key_vector_ && hardware.board.cpu.iff1)) {
    publish(hardware.board, keyboard.take_packet());
    press = keyboard.take_press();
  }
  waits_for_key_ = !press;
  if (!press) {
    files.flush_all();  // The user may well stop the program here.
    return std::nullopt;
  }
  if (!press->is_published) {
    publish(hardware.board, press->packet);
  }
  return press->packet.key;
}

bool Mos::edit_line(Hardware& hardware) {
  constexpr Byte clears = 0x01;
  constexpr Byte forgoes_history = 0x08;
  Board& board = hardware.board;
  ez80::Cpu& cpu = board.cpu;
  const Long size = std::min(count(board, cpu.bc), longest_line);
  if (!editor_.is_active()) {
    editor_.start(hardware.vdp, (cpu.de & clears) != 0 ? "" : text_at(board, cpu.hl),
                  size > 0 ? size - 1 : 0, (cpu.de & forgoes_history) == 0);
  }
  while (!hardware.vdp.is_busy()) {
    const std::optional<Key> key = wait_for_key(hardware);
    if (!key) {
      break;
    }
    cpu.cycles += cycles_per_vdp_byte;
    if (const std::optional<Byte> last = editor_.press(hardware.vdp, *key)) {
      put_text(board, pointer(board, cpu.hl), editor_.line(), size);
      cpu.a = *last;
      return true;
    }
  }
  return false;
}

}  // namespace byteyard::emu::agon
