#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "emu/cpc/firmware/control_codes.h"
#include "emu/cpc/firmware/disc.h"
#include "emu/cpc/firmware/events.h"
#include "emu/cpc/firmware/graphics.h"
#include "emu/cpc/firmware/inks.h"
#include "emu/cpc/firmware/keys.h"
#include "emu/cpc/firmware/sounds.h"
#include "emu/cpc/firmware/text.h"

namespace byteyard::emu::cpc::firmware {

// The firmware's variables. The real ones are in RAM, at addresses that differ between models.
struct Variables {
  Screen::State screen;
  Graphics::State graphics;
  Text::State text;
  ControlCodes control_codes;
  Inks inks;
  Keys keys;
  Events events;
  Events::List command_tables;
  Sounds sounds;
  Disc disc;
  Byte configuration = 0;  // The mode and ROM bits that the Gate Array should have.
  Byte upper_rom = 0;
  std::optional<Word> key_wait_stack;  // SP, while a program waits for a key.
};

// What a routine has to work with, and the work that crosses from one pack to another.
struct Call {
  Call(Variables& variables, Board& board);
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;

  void set_mode(int mode);
  void write_graphic(Byte code);
  // Ends the call in a routine of the program's, which returns to the caller in its place.
  void go_on_to(Word address);

  // Sets some of the Gate Array's mode and ROM bits, and returns all that it had.
  Byte configure(Byte bits, Byte values);

  void set_flag(Byte flag, bool is_set) { cpu.f = is_set ? cpu.f | flag : cpu.f & ~flag; }
  void set_carry(bool is_set) { set_flag(z80::flag::carry, is_set); }
  void set_zero(bool is_set) { set_flag(z80::flag::zero, is_set); }

  Variables& variables;
  Board& board;
  z80::Registers& cpu;
  Memory& memory;
  Inks& inks;
  Keys& keys;
  Events& events;
  Sounds& sounds;
  Disc& disc;
  Job job;
  Screen screen;
  Graphics graphics;
  Text text;
};

// An entry of the jumpblock. A routine changes only the registers that hold its results.
struct Entry {
  Word address = 0;
  std::string_view name;
  Microseconds duration = 0;         // What it takes apart from any work that the packs charge for.
  void (*routine)(Call&) = nullptr;  // Null for an entry that we lack.
};

std::span<const Entry> key_entries();
std::span<const Entry> text_entries();
std::span<const Entry> graphics_entries();
std::span<const Entry> screen_entries();
std::span<const Entry> kernel_entries();
std::span<const Entry> command_entries();
std::span<const Entry> sound_entries();
std::span<const Entry> disc_entries();
std::span<const Entry> machine_entries();

}  // namespace byteyard::emu::cpc::firmware
