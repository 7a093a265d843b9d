#include "emu/agon/board.h"

#include <algorithm>

#include "emu/machine.h"

namespace byteyard::emu::agon {
namespace {

constexpr Byte first_gpio_port = 0x9A;
constexpr Byte last_gpio_port = 0xA5;
constexpr Byte port_c_data = 0x9E;
constexpr Byte port_d_data = 0xA2;
constexpr Byte vdp_not_ready = 0x08;  // Port D carries the VDP's clear-to-send line.
constexpr Byte uart0_data = 0xC0;
constexpr Byte uart0_line_status = 0xC5;
constexpr Byte transmitter_empty = 0x60;

constexpr std::array stick{button::up, button::down, button::left, button::right};
constexpr std::array fire_buttons{button::south, button::east};

bool is_timer(Byte port) {
  return port >= Timers::first_port && port <= Timers::last_port;
}

bool is_gpio(Byte port) {
  return port >= first_gpio_port && port <= last_gpio_port;
}

}  // namespace

Board::Board() {
  memory_.fill(erased);
  chip_ram_.fill(erased);
  std::fill(memory_.begin() + sysvar::base, memory_.end(), 0);
}

void Board::log_accesses(AccessLog* log) {
  accesses_ = log;
  direct_reads_ = log != nullptr ? 0 : sysvar::base;
  direct_writes_ = log != nullptr ? 0 : all_direct;
}

void Board::note_access(Long address, bool is_write) {
  if (accesses_ != nullptr) {
    accesses_->push_back({address, is_write});
  }
}

Byte Board::read_slowly(Long address) {
  note_access(address, false);
  if (address < sysvar::base || address >= ram_end) {
    return peek(address);
  }
  if (address < sysvar::reply_flags) {
    ++polls.clock;
  } else if (sysvar::tells_of_keys(address)) {
    ++(cpu.iff1 ? polls.keys : polls.keys_in_handler);
  } else {
    ++polls.others;
  }
  return peek(address);
}

Long Board::read_long_slowly(Long address) {
  note_access(address + 1, false);
  note_access(address + 2, false);
  // Only the first byte counts as polled: a word read from the clock is no look at the keys.
  return read(address) | (peek_long(address) & 0xFFFF00);
}

void Board::write_slowly(Long address, Byte value) {
  note_access(address, true);
  if (direct_writes_ == 0 && accesses_ == nullptr) {
    const auto is_here = [address](const auto& entry) { return entry.first == address; };
    if (std::none_of(journal_.begin(), journal_.end(), is_here)) {
      journal_.emplace_back(address, peek(address));
    }
  }
  if (address >= ram_start && address < ram_end) {
    uses.mark(address);
    memory_[address] = value;
  } else if (address - chip_ram_start < chip_ram_size) {
    chip_ram_[address - chip_ram_start] = value;
  }
}

void Board::write_long_slowly(Long address, Long value) {
  poke_number(address, value, 3);
}

Byte Board::peek(Long address) const {
  if ((address & ez80::long_mask) < ram_end) {
    uses.mark(address & ez80::long_mask);
  }
  return look(address);
}

Byte Board::look(Long address) const {
  address &= ez80::long_mask;
  if (address < ram_end) {
    return memory_[address];
  }
  return address - chip_ram_start < chip_ram_size ? chip_ram_[address - chip_ram_start] : erased;
}

Long Board::peek_long(Long address) const {
  return peek(address) | peek(address + 1) << 8 | peek(address + 2) << 16;
}

Bytes Board::peek_bytes(Long address, std::size_t count) const {
  Bytes bytes(count);
  for (Byte& byte : bytes) {
    byte = peek(address++);
  }
  return bytes;
}

void Board::poke(Long address, ByteSpan bytes) {
  for (const Byte byte : bytes) {
    write(address++ & ez80::long_mask, byte);
  }
}

void Board::poke_number(Long address, std::uint32_t value, int bytes) {
  for (int index = 0; index < bytes; ++index) {
    write((address + index) & ez80::long_mask, low(value >> 8 * index));
  }
}

void Board::write_flash(Long address, ByteSpan bytes) {
  std::copy(bytes.begin(), bytes.end(), memory_.begin() + address);
}

void Board::start_journal() {
  direct_writes_ = 0;
}

void Board::stop_journal() {
  direct_writes_ = all_direct;
  journal_.clear();
}

bool Board::is_memory_as_journal_began() const {
  return std::all_of(journal_.begin(), journal_.end(),
                     [this](const auto& entry) { return peek(entry.first) == entry.second; });
}

// Two bits for each button: the second joystick's, then the first's.
Byte Board::joystick_bits(std::span<const std::uint16_t> buttons) const {
  unsigned bits = 0;
  for (std::size_t index = 0; index < buttons.size(); ++index) {
    bits |= ((pads[0] & buttons[index]) != 0 ? 2U : 0U) << 2 * index;
    bits |= ((pads[1] & buttons[index]) != 0 ? 1U : 0U) << 2 * index;
  }
  return low(bits);
}

Byte Board::in(Word port) {
  const Byte number = low(port);
  if (is_timer(number)) {
    ++effects;
    cpu.yield();
    return timers.read(number, cpu.cycles);
  }
  ++polls.others;
  switch (number) {
    case port_c_data: return low(~joystick_bits(stick));
    case port_d_data:
      return low(~(joystick_bits(fire_buttons) << 4 | (vdp_is_busy ? 0 : vdp_not_ready)));
    case uart0_line_status: return vdp_is_busy ? 0 : transmitter_empty;
    default: break;
  }
  if (is_gpio(number)) {
    return gpio_[number - first_gpio_port];
  }
  unknown_port = number;
  cpu.yield();
  return erased;
}

void Board::out(Word port, Byte value) {
  const Byte number = low(port);
  ++effects;
  cpu.yield();
  if (is_timer(number)) {
    timers.write(number, value, cpu.cycles);
  } else if (is_gpio(number)) {
    gpio_[number - first_gpio_port] = value;
  } else if (number == uart0_data) {
    sent_to_vdp = value;
  } else {
    unknown_port = number;
  }
}

}  // namespace byteyard::emu::agon
