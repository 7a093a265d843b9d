// Starting and ending a program, the entry points, and interrupts.
#include "emu/agon/mos/mos.h"

#include "emu/agon/characters.h"
#include "emu/agon/mos/arguments.h"
#include "emu/cpu/z80/ez80/core.h"

namespace byteyard::emu::agon {
namespace {

using ez80::Mode;
using ez80::with_core;

namespace entry {
constexpr Long reset = 0x00;
constexpr Long call = 0x08;
constexpr Long print = 0x10;
constexpr Long print_stream = 0x18;
constexpr Long vertical_blank = 0x100;
constexpr Long end_of_interrupt = 0x110;
constexpr Long key_handler = 0x120;
// A whole page, because a Z80-mode program's RET.L takes 16 bits from a stack that it may have
// left.
constexpr Long exit_page = 0x010000;
}  // namespace entry

constexpr Byte trap = 0xED;  // ED ED is illegal.
constexpr Long stack_top = 0x0BFF00;
constexpr Long arguments_address = 0x0BC400;
constexpr std::size_t longest_arguments = 1023;
constexpr Long header_offset = 0x40;
constexpr Long mode_offset = 0x44;
constexpr Byte vertical_blank_vector = 0x32;
constexpr Byte first_timer_vector = 0x0A;
constexpr Byte last_timer_vector = 0x14;

constexpr Cycles cycles_per_call = 30;
constexpr std::size_t stream_piece = 64;

void tick(Board& board) {
  const std::uint32_t time =
      board.peek_long(sysvar::time) | std::uint32_t{board.peek(sysvar::time + 3)} << 24;
  board.poke_number(sysvar::time, time + 2, 4);
}

bool is_restart(Byte opcode) {
  return (opcode & 0xC7) == 0xC7;
}

bool fits_in_ram(const Segment& segment) {
  const std::uint64_t end = std::uint64_t{segment.address} + segment.bytes.size();
  return (segment.address >= ram_start && end <= system_area) ||
         (segment.address >= chip_ram_start && end <= chip_ram_start + chip_ram_size);
}

// Stores a reply in the system variables, and gives the flag that announces it.
Byte store(Board& board, const Reply& reply) {
  const ByteSpan bytes = reply.bytes;
  switch (reply.kind) {
    case Reply::Kind::cursor: board.poke(sysvar::cursor, bytes); return 0x01;
    case Reply::Kind::character: board.poke(sysvar::character, bytes); return 0x02;
    case Reply::Kind::pixel:
      board.poke(sysvar::pixel, bytes.first(3));
      board.poke(sysvar::pixel_index, bytes.last(1));
      return 0x04;
    case Reply::Kind::audio: board.poke(sysvar::audio, bytes); return 0x08;
    case Reply::Kind::mode:
      board.poke(sysvar::screen, bytes.first(7));
      board.poke(sysvar::screen_mode, bytes.last(1));
      return 0x10;
    case Reply::Kind::clock: board.poke(sysvar::clock, bytes); return 0x20;
    default: board.poke(sysvar::key_repeat, bytes); return 0;
  }
}

}  // namespace

void Mos::boot(Hardware& hardware, const Image& image) {
  Board& board = hardware.board;
  ez80::Cpu& cpu = board.cpu;
  files.card = SdCard(image.storage);
  write_flash(board);
  hear_vdp(hardware);
  cpu.pc = image.entry & ez80::long_mask;
  for (const Segment& segment : image.segments) {
    if (!fits_in_ram(segment) && !segment.bytes.empty()) {
      reports.fail(board, segment.address,
                   "The program's " + std::to_string(segment.bytes.size()) + " bytes at " +
                       hex(segment.address, 6) +
                       " do not fit in the RAM for programs, which is $040000 to $0BBFFF");
      return;
    }
    board.poke(segment.address, segment.bytes);
    reports.add_segment(segment.address, segment.address + segment.bytes.size());
  }
  board.uses.take();  // Loading is no use.
  const std::string arguments = from_utf8(image.arguments);
  if (arguments.size() > longest_arguments) {
    reports.fail(board, cpu.pc, "The arguments are longer than 1023 characters");
    return;
  }
  put_text(board, arguments_address, arguments, longest_arguments + 1);

  const Long start = cpu.pc;
  has_header_ = board.peek_bytes(start + header_offset, 3) == Bytes{'M', 'O', 'S'};
  cpu.a = low(start >> 16);
  cpu.bc = cpu.de = start;
  cpu.hl = arguments_address;
  cpu.spl = stack_top;
  cpu.pc = entry::exit_page;
  cpu.instruction = start;
  cpu.interrupt_mode = 2;
  cpu.adl = cpu.madl = cpu.iff1 = cpu.iff2 = true;
  if (has_header_ && board.peek(start + mode_offset) == 0) {
    cpu.mbase = start & ~ez80::word_mask;
    with_core<Mode::suffixed>(cpu, board, [&](auto core) { core.call(start, false); });
  } else {
    with_core<Mode::adl>(cpu, board, [&](auto core) { core.call(start, true); });
  }
  cpu.cycles = 0;
}

void Mos::write_flash(Board& board) {
  for (const Long address :
       {entry::reset, entry::call, entry::print, entry::print_stream, entry::vertical_blank}) {
    board.write_flash(address, std::array{trap, trap});
  }
  board.write_flash(entry::exit_page, Bytes(0x10001, trap));
  board.write_flash(entry::end_of_interrupt, Bytes{0xFB, 0x5B, 0xED, 0x4D});  // EI; RETI.LIL
  vectors_.fill(entry::end_of_interrupt);
  vectors_[vertical_blank_vector / 2] = entry::vertical_blank;
}

bool Mos::after_run(Hardware& hardware) {
  Board& board = hardware.board;
  const ez80::Cpu& cpu = board.cpu;
  bool goes_on = true;
  if (cpu.event == ez80::Event::illegal_opcode) {
    goes_on = enter(hardware);
  } else if (cpu.event == ez80::Event::restart_38 && board.peek(cpu.pc) == erased) {
    reports.fail_at_restart_38(board);
  } else if (cpu.halted && !cpu.iff1) {
    end(hardware);
  }
  if (const auto byte = std::exchange(board.sent_to_vdp, std::nullopt)) {
    caller_ = cpu.instruction;
    send(hardware, std::array{*byte});
  }
  if (const auto port = std::exchange(board.unknown_port, std::nullopt)) {
    reports.notify(board, cpu.instruction, "Port " + hex(*port, 2) + " is not emulated");
  }
  if (reports.fault()) {
    end(hardware);
  }
  return goes_on;
}

bool Mos::enter(Hardware& hardware) {
  Board& board = hardware.board;
  ez80::Cpu& cpu = board.cpu;
  if (cpu.pc == entry::call || cpu.pc == entry::print || cpu.pc == entry::print_stream) {
    return enter_restart(hardware);
  }
  if (cpu.pc == entry::vertical_blank) {
    tick(board);
    cpu.pc = entry::end_of_interrupt;
  } else if ((cpu.pc & ~ez80::word_mask) == entry::exit_page && cpu.spl == stack_top) {
    if (hardware.vdp.is_busy()) {
      return false;
    }
    if (const auto message = message_of(cpu.hl); message && cpu.hl != 0 && has_header_) {
      reports.notify(board, cpu.jumped_from,
                     "The program returned status " + std::to_string(cpu.hl) +
                         ", for which MOS prints \"" + std::string(*message) + '"');
    }
    end(hardware);
  } else if (cpu.pc == entry::reset && (is_restart(board.peek(cpu.jumped_from)) ||
                                        is_restart(board.peek(cpu.jumped_from + 1)))) {
    end(hardware);
  } else if (cpu.pc < ram_start) {
    reports.fail(board, cpu.jumped_from,
                 "The program jumped to " + hex(cpu.pc, 6) +
                     ", which is inside MOS. Is a pointer wrong, or the stack unbalanced?");
  } else {
    reports.fail(board, cpu.pc,
                 "The bytes " + hex(board.peek(cpu.pc), 2) + " " + hex(board.peek(cpu.pc + 1), 2) +
                     " at " + hex(cpu.pc, 6) + " begin no eZ80 instruction");
  }
  return true;
}

bool Mos::enter_restart(Hardware& hardware) {
  Board& board = hardware.board;
  ez80::Cpu& cpu = board.cpu;
  if (board.peek(cpu.jumped_from) == (0xC7 | cpu.pc)) {
    const std::string restart = hex(cpu.pc, 2);
    reports.fail(board, cpu.jumped_from,
                 "MOS cannot return from a plain RST " + restart + ". Write RST.LIL " + restart);
    return true;
  }
  const Long return_address = board.peek_long(cpu.spl + 1);
  const bool is_from_adl = (board.peek(cpu.spl) & 1) != 0;
  caller_ = (is_from_adl ? return_address : cpu.mbase | (return_address & ez80::word_mask)) - 2;
  bool is_done = true;
  if (cpu.pc == entry::call) {
    is_done = call(hardware);
    cpu.cycles += std::exchange(files.cycles, 0);
  } else if (hardware.vdp.is_busy()) {
    is_done = false;
  } else if (cpu.pc == entry::print) {
    send(hardware, std::array{cpu.a});
  } else if (!send_stream(hardware)) {
    return true;  // The next piece follows at once, unless an interrupt comes between.
  }
  if (is_done) {
    cpu.cycles += cycles_per_call;
    with_core<Mode::suffixed>(cpu, board, [](auto core) { core.return_to_caller(); });
  }
  return is_done;
}

// Sends a piece of the stream. The registers say how far it has come. True at its end.
bool Mos::send_stream(Hardware& hardware) {
  Board& board = hardware.board;
  ez80::Cpu& cpu = board.cpu;
  cpu.hl = pointer(board, cpu.hl);
  auto length = static_cast<Word>(cpu.bc);
  const bool is_counted = length != 0;
  Bytes piece;
  while (piece.size() < stream_piece && (is_counted ? length != 0 : board.peek(cpu.hl) != cpu.a)) {
    piece.push_back(board.peek(cpu.hl));
    cpu.hl = (cpu.hl + 1) & ez80::long_mask;
    length -= is_counted ? 1 : 0;
  }
  send(hardware, piece);
  cpu.bc = length;
  if (is_counted ? length != 0 : board.peek(cpu.hl) != cpu.a) {
    return false;
  }
  cpu.de = (cpu.de & ~0xFFU) | cpu.a;
  cpu.a = is_counted ? piece.back() : cpu.a;
  return true;
}

void Mos::send(Hardware& hardware, ByteSpan bytes) {
  Board& board = hardware.board;
  ++board.effects;
  hardware.vdp.receive(bytes, board.cpu.cycles);
  board.cpu.cycles += cycles_per_vdp_byte * bytes.size();
  hear_vdp(hardware);
}

void Mos::send(Hardware& hardware, std::string_view text) {
  send(hardware, bytes_of(text));
}

void Mos::hear_vdp(Hardware& hardware) {
  Board& board = hardware.board;
  Vdp& vdp = hardware.vdp;
  board.vdp_is_busy = vdp.is_busy();
  for (const Reply& reply : vdp.replies) {
    board.write(sysvar::reply_flags, board.peek(sysvar::reply_flags) | store(board, reply));
  }
  for (const std::string& message : vdp.notices) {
    notify(board, message);
  }
  vdp.replies.clear();
  vdp.notices.clear();
}

void Mos::notify(const Board& board, const std::string& message) {
  reports.notify(board, caller_, message);
}

void Mos::end(Hardware& hardware) {
  if (!std::exchange(has_ended_, true)) {
    files.flush_all();
    if (!reports.fault()) {
      files.close_all();
    }
    hardware.vdp.finish(hardware.board.cpu.cycles);
  }
}

void Mos::vertical_blank(Hardware& hardware) {
  hear_vdp(hardware);
  // MOS's own handler needs no help from the CPU, so it runs even in the middle of a long call.
  is_blank_due_ =
      !hardware.board.cpu.iff1 || vectors_[vertical_blank_vector / 2] != entry::vertical_blank;
  if (!is_blank_due_) {
    tick(hardware.board);
    hardware.board.cpu.halted = false;
  }
}

bool Mos::has_timed_handler(const Hardware& hardware) const {
  return vectors_[vertical_blank_vector / 2] != entry::vertical_blank ||
         hardware.board.timers.may_interrupt();
}

bool Mos::serve_interrupts(Hardware& hardware) {
  Board& board = hardware.board;
  const auto interrupt = [&board](Long handler) {
    ++board.effects;
    board.interrupt(handler);
    return true;
  };
  if (const auto vector = board.timers.pending_vector()) {
    return interrupt(vectors_[*vector / 2]);
  }
  while (hardware.keyboard.has_packet()) {
    publish(board, hardware.keyboard.take_packet());
    board.cpu.halted = false;
    if (has_key_vector_) {
      return interrupt(entry::key_handler);
    }
  }
  return std::exchange(is_blank_due_, false) && interrupt(vectors_[vertical_blank_vector / 2]);
}

void Mos::publish(Board& board, const KeyPacket& packet) {
  ++board.effects;
  const Key& key = packet.key;
  const Byte is_down = packet.is_down ? 1 : 0;
  board.poke(sysvar::key_packet, std::array{key.ascii, packet.modifiers, key.virtual_key, is_down});
  board.poke(sysvar::key_ascii, std::array{packet.is_down ? key.ascii : Byte{0}, packet.modifiers});
  board.poke(sysvar::virtual_key,
             std::array{key.virtual_key, is_down, low(board.peek(sysvar::key_count) + 1)});
  const auto set_bit = [&board](Byte bit, bool is_set) {
    const Long address = sysvar::key_map + bit / 8;
    const unsigned mask = 1U << bit % 8;
    board.write(address, low(is_set ? board.peek(address) | mask : board.peek(address) & ~mask));
  };
  if (key.map_bit != Key::unmapped) {
    set_bit(key.map_bit, packet.is_down);
  }
  // The first three bits stand for either Shift, either Control and either Alt.
  set_bit(0, (packet.modifiers & modifier::shift) != 0);
  set_bit(1, (packet.modifiers & modifier::control) != 0);
  set_bit(2, (packet.modifiers & (modifier::left_alt | modifier::right_alt)) != 0);
}

Long Mos::set_interrupt_vector(Hardware& hardware, Byte vector, Long handler) {
  if (vector != vertical_blank_vector &&
      (vector < first_timer_vector || vector > last_timer_vector)) {
    notify(hardware.board,
           "Interrupt " + hex(vector, 2) + " is not emulated, so its handler never runs");
  }
  return std::exchange(vectors_[vector / 2], handler);
}

void Mos::set_key_vector(Board& board, Long handler) {
  has_key_vector_ = handler != 0;
  constexpr Long packet = sysvar::key_packet;
  board.write_flash(entry::key_handler,
                    Bytes{
                        0xF5, 0xC5,         0xD5,          0xE5,
                        0xDD, 0xE5,         0xFD,          0xE5,  // PUSH AF, BC, DE, HL, IX, IY
                        0x11, low(packet),  high(packet),  low(packet >> 16),   // LD DE,packet
                        0xCD, low(handler), high(handler), low(handler >> 16),  // CALL handler
                        0xFD, 0xE1,         0xDD,          0xE1,
                        0xE1, 0xD1,         0xC1,          0xF1,  // POP them
                        0xFB, 0x5B,         0xED,          0x4D,  // EI; RETI.LIL
                    });
}

}  // namespace byteyard::emu::agon
