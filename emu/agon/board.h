#pragma once

#include <array>
#include <bit>
#include <cstring>
#include <optional>

#include "emu/agon/mos/sysvars.h"
#include "emu/agon/timers.h"
#include "emu/agon/types.h"
#include "emu/inspection.h"
#include "emu/patch.h"
#include "emu/use_marks.h"

namespace byteyard::emu::agon {

inline constexpr Long ram_start = 0x040000;
inline constexpr Long ram_end = 0x0C0000;
inline constexpr Long chip_ram_start = 0xB7E000;
inline constexpr Long chip_ram_size = 0x2000;
inline constexpr Byte erased = 0xFF;

// How often the program has looked at the system variables in this frame.
struct Polls {
  std::uint32_t clock = 0;
  std::uint32_t keys = 0;
  std::uint32_t keys_in_handler = 0;  // With interrupts off.
  std::uint32_t others = 0;           // Replies of the VDP, and the joysticks.
};

// The eZ80F92 with its memory and ports.
class Board {
 public:
  Board();

  // As ez80::run.
  void run(Cycles deadline);
  void interrupt(Long handler);

  // The CPU's side.
  Byte read(Long address) {
    if (address >= direct_reads_) {
      return read_slowly(address);
    }
    uses.mark(address);
    return memory_[address];
  }

  void write(Long address, Byte value) {
    if (address - ram_start < direct_writes_) {
      uses.mark(address);
      memory_[address] = value;
    } else {
      write_slowly(address, value);
    }
  }

  Long read_long(Long address) {
    if (address + 2 >= direct_reads_) {
      return read_long_slowly(address);
    }
    mark_long(address);
    static_assert(std::endian::native == std::endian::little);
    // In the pieces in which it was written, which lets the host forward them from its stores.
    Word word = 0;
    std::memcpy(&word, &memory_[address], sizeof word);
    return word | memory_[address + 2] << 16;
  }

  void write_long(Long address, Long value) {
    if (address - ram_start < direct_writes_) {
      mark_long(address);
      std::memcpy(&memory_[address], &value, 3);
    } else {
      write_long_slowly(address, value);
    }
  }

  Byte in(Word port);
  void out(Word port, Byte value);

  // The firmware's side: these reads count as no poll.
  Byte peek(Long address) const;
  Long peek_long(Long address) const;
  Bytes peek_bytes(Long address, std::size_t count) const;
  void poke(Long address, ByteSpan bytes);
  void poke_number(Long address, std::uint32_t value, int bytes);
  void write_flash(Long address, ByteSpan bytes);

  // The debugger's side: these count as no use either.
  Byte look(Long address) const;
  ByteSpan memory() const { return memory_; }
  void patch(const Change& change) { change.put_in_ram(memory_); }

  // Between these two, the board remembers what each write replaces.
  void start_journal();
  void stop_journal();
  bool is_memory_as_journal_began() const;

  // Until this is called with null, each access goes the slow way and is noted.
  void log_accesses(AccessLog* log);

  ez80::Cpu cpu;
  UseMarks uses{ram_end};
  Timers timers;
  std::array<std::uint16_t, 2> pads{};
  Polls polls;
  std::uint32_t effects = 0;  // Counts what the program does beyond registers and memory.

  // UART0 leads to the VDP.
  std::optional<Byte> sent_to_vdp;
  bool vdp_is_busy = false;
  std::optional<Byte> unknown_port;

 private:
  // The last two bytes are left out so that a long write needs only the one check.
  static constexpr Long all_direct = ram_end - ram_start - 2;

  void mark_long(Long address) const {
    UseMarks::Mark* first = uses.at(address);
    first[0] = first[1] = first[2] = UseMarks::Mark::used;
  }
  void note_access(Long address, bool is_write);
  Byte read_slowly(Long address);
  Long read_long_slowly(Long address);
  void write_slowly(Long address, Byte value);
  void write_long_slowly(Long address, Long value);
  Byte joystick_bits(std::span<const std::uint16_t> buttons) const;

  Long direct_reads_ = sysvar::base;
  Long direct_writes_ = all_direct;
  AccessLog* accesses_ = nullptr;
  std::vector<std::pair<Long, Byte>> journal_;
  std::array<Byte, 16> gpio_{};
  std::array<Byte, chip_ram_size> chip_ram_;
  std::array<Byte, ram_end> memory_;
};

}  // namespace byteyard::emu::agon
