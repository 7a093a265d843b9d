#include "emu/cpc/rom_firmware.h"

#include <algorithm>
#include <initializer_list>

#include "emu/cpc/character_set.h"
#include "emu/cpc/firmware/control_codes.h"
#include "emu/cpc/firmware/disc.h"
#include "emu/cpc/firmware/jumpblock.h"
#include "emu/cpc/firmware/loader.h"
#include "emu/cpc/snapshot_loader.h"
#include "emu/cpu/z80/z80.h"

namespace byteyard::emu::cpc {
namespace {

constexpr Word basic_entry = 0xC006;
constexpr Word hide_upper_rom = 0xB903;
constexpr Word wait_char = 0xBB06;
constexpr Word wait_key = 0xBB18;
constexpr Word text_output = 0xBB5A;
constexpr Word set_mode = 0xBC0E;
constexpr Microseconds longest_start = 4000000;

constexpr Byte built_in_language = 0x80;  // The first byte of BASIC.

// Every model's starts by writing to the Gate Array: ld bc,#7Fxx : out (c),c
bool is_operating_system(std::span<const Byte> rom) {
  return rom[0] == 0x01 && rom[2] == high(Board::gate_array_port) && rom[3] == 0xED &&
         rom[4] == 0x49;
}

void plug_in(Memory& memory, const Roms& roms) {
  std::copy(roms.lower.begin(), roms.lower.end(), memory.lower_rom().begin());
  std::copy(roms.upper.begin(), roms.upper.end(), memory.upper_rom().begin());
}

bool run_to_basic(Board& board) {
  z80::Registers& cpu = board.cpu;
  while (cpu.pc != basic_entry && board.now() < longest_start) {
    if (board.has_interrupt() && z80::accepts_interrupt(cpu)) {
      z80::interrupt(cpu, board);
    } else {
      z80::step(cpu, board);
    }
    if (board.is_video_due()) {
      board.catch_up();
    }
  }
  return cpu.pc == basic_entry;
}

bool call_entry(Board& board, Word entry, Byte argument) {
  board.cpu.sp -= 2;
  board.memory.poke_word(board.cpu.sp, basic_entry);
  board.cpu.pc = entry;
  board.cpu.a = argument;
  return run_to_basic(board);
}

}  // namespace

std::optional<Roms> find_roms(const Storage* storage) {
  constexpr std::size_t size = Memory::bank_size;
  const auto entries = storage != nullptr ? storage->list("") : std::nullopt;
  Roms roms;
  for (const Storage::Entry& entry : entries.value_or(std::vector<Storage::Entry>())) {
    if (!firmware::in_capitals(entry.name).ends_with(".ROM")) {
      continue;
    }
    storage->note_size_used(entry.name);
    if (entry.size != size && entry.size != 2 * size) {
      continue;
    }
    const std::vector<Byte> bytes = storage->read(entry.name).value_or(std::vector<Byte>());
    for (std::size_t start = 0; start + size <= bytes.size(); start += size) {
      const auto rom = std::span(bytes).subspan(start, size);
      if (is_operating_system(rom)) {
        roms.lower.assign(rom.begin(), rom.end());
      } else if (rom[0] == built_in_language) {
        roms.upper.assign(rom.begin(), rom.end());
      }
    }
  }
  return roms.lower.empty() ? std::nullopt : std::optional(roms);
}

void RomFirmware::boot(Board& board, const Roms& roms, const Image& image) {
  plug_in(board.memory, roms);
  board.memory.show_roms(true, true);
  board.catch_up();
  if (!run_to_basic(board) || !call_entry(board, hide_upper_rom, 0) ||
      !call_entry(board, set_mode, 1)) {
    return stop(Fault{"the operating system in the project's ROM file did not start"});
  }
  if (auto fault = firmware::check_fit(image)) {
    return stop(std::move(fault));
  }
  firmware::load_program(board, image);
  board.cpu.a = 0;
  board.cpu.iff1 = board.cpu.iff2 = true;
}

void RomFirmware::resume(Board& board, const Roms& roms, const SnapshotFile& snapshot) {
  plug_in(board.memory, roms);
  load_snapshot(board, snapshot);
}

void RomFirmware::before_instruction(const Board& board, firmware::Arrival arrival) {
  const Word address = arrival.address;
  if (address == key_wait_return_) {
    key_wait_return_.reset();
  }
  if (address == text_output) {
    print(board.cpu.a);
  } else if (address == wait_char || address == wait_key) {
    key_wait_return_ = board.memory.peek_word(board.cpu.sp);
  } else if (address == basic_entry && board.memory.locate(address) >= Memory::ram_size) {
    stop(std::nullopt);  // The program has reset the machine.
  }
}

void RomFirmware::after_unassigned_opcode(Board& board, Word /*previous*/) {
  if (firmware::trap_at(board.memory, board.cpu.pc - 2) == firmware::trap::program_return) {
    stop(std::nullopt);
  }
}

void RomFirmware::print(Byte code) {
  if (parameters_left_ > 0) {
    --parameters_left_;
  } else if (code >= ' ') {
    text_ += character_text(code);
  } else if (code == '\n') {
    text_ += '\n';
  } else {
    parameters_left_ = firmware::ControlCodes::parameter_count(code);
  }
}

void RomFirmware::stop(std::optional<Fault> fault) {
  has_stopped_ = true;
  fault_ = std::move(fault);
}

bool RomFirmware::waits_for_key(const Board& board) const {
  return key_wait_return_ && board.keyboard.is_idle();
}

}  // namespace byteyard::emu::cpc
