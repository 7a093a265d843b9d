#include "emu/snes/dma.h"

#include <bit>
#include <utility>

#include "emu/snes/console.h"

namespace byteyard::emu::snes {
namespace {

constexpr int byte_clocks = 8;
constexpr int channel_clocks = 8;
// Taking the bus from the CPU and giving it back takes 12 to 24 clocks, by the phase of each.
constexpr int handover_clocks = 18;

enum ChannelRegister {
  dmap,
  bbad,
  a1tl,
  a1th,
  a1b,
  dasl,
  dash,
  dasb,
  a2al,
  a2ah,
  ntrl,
  unused,
  mirror = 15
};

// The ports that a channel goes round, counted from its first, and how many of them HDMA does.
struct Pattern {
  std::array<Byte, 4> ports;
  unsigned length;
};

constexpr std::array<Pattern, 8> patterns{{
    {{0, 0, 0, 0}, 1},
    {{0, 1, 0, 1}, 2},
    {{0, 0, 0, 0}, 2},
    {{0, 0, 1, 1}, 4},
    {{0, 1, 2, 3}, 4},
    {{0, 1, 0, 1}, 4},
    {{0, 0, 0, 0}, 2},
    {{0, 0, 1, 1}, 4},
}};

}  // namespace

std::optional<Byte> Dma::read(int offset) const {
  const Channel& channel = channels_[offset / 16];
  switch (offset % 16) {
    case dmap: return channel.control;
    case bbad: return channel.port;
    case a1tl: return channel.address;
    case a1th: return channel.address >> 8;
    case a1b: return channel.bank;
    case dasl: return channel.count;
    case dash: return channel.count >> 8;
    case dasb: return channel.indirect_bank;
    case a2al: return channel.table_address;
    case a2ah: return channel.table_address >> 8;
    case ntrl: return channel.lines;
    case unused:
    case mirror: return channel.spare;
    default: return std::nullopt;
  }
}

void Dma::write(int offset, Byte value) {
  Channel& channel = channels_[offset / 16];
  switch (offset % 16) {
    case dmap: channel.control = value; break;
    case bbad: channel.port = value; break;
    case a1tl: set_low(channel.address, value); break;
    case a1th: set_high(channel.address, value); break;
    case a1b: channel.bank = value; break;
    case dasl: set_low(channel.count, value); break;
    case dash: set_high(channel.count, value); break;
    case dasb: channel.indirect_bank = value; break;
    case a2al: set_low(channel.table_address, value); break;
    case a2ah: set_high(channel.table_address, value); break;
    case ntrl: channel.lines = value; break;
    case unused:
    case mirror: channel.spare = value; break;
    default: break;
  }
}

void Dma::Channel::move(Console& console, Long a_address, unsigned index) const {
  const Byte b_address = port + patterns[pattern()].ports[index % 4];
  if (bit(control, 7)) {
    console.move_from_b_bus(b_address, a_address);
  } else {
    console.move_to_b_bus(a_address, b_address);
  }
}

void Dma::start(Byte channels) {
  running_ = channels;
  is_starting_ = true;
  bytes_moved_ = 0;
}

int Dma::run(Console& console, int clocks) {
  int used = std::exchange(is_starting_, false) ? handover_clocks : 0;
  const int number = std::countr_zero(running_);
  Channel& channel = channels_[number];
  if (bytes_moved_ == 0) {
    used += channel_clocks;
  }
  do {
    channel.move(console, channel.bank << 16 | channel.address, bytes_moved_++);
    channel.address += channel.step();
    used += byte_clocks;
  } while (--channel.count != 0 && used < clocks);
  if (channel.count == 0) {
    running_ &= ~(1 << number);
    bytes_moved_ = 0;
  }
  return used;
}

int Dma::start_hdma_frame(Console& console) {
  hdma_finished_ = 0;
  int used = hdma_enabled_ != 0 ? handover_clocks : 0;
  for (int number = 0; number < 8; ++number) {
    Channel& channel = channels_[number];
    channel.transfers_on_line = hdma_enabled_ != 0;
    if (bit(hdma_enabled_, number)) {
      channel.table_address = channel.address;
      used += channel_clocks + load_hdma_entry(console, number);
    }
  }
  return used;
}

int Dma::run_hdma_line(Console& console) {
  const Byte active = hdma_enabled_ & ~hdma_finished_;
  if (active == 0) {
    return 0;
  }
  // HDMA takes a channel from a transfer that is using it, for good.
  if (bit(active, std::countr_zero(running_))) {
    bytes_moved_ = 0;
  }
  running_ &= ~active;

  int used = handover_clocks;
  for (int number = 0; number < 8; ++number) {
    if (!bit(active, number)) {
      continue;
    }
    Channel& channel = channels_[number];
    const unsigned length = channel.transfers_on_line ? patterns[channel.pattern()].length : 0;
    for (unsigned index = 0; index < length; ++index) {
      const Long address =
          channel.is_indirect() ? channel.next_indirect() : channel.next_in_table();
      channel.move(console, address, index);
    }
    used += channel_clocks + length * byte_clocks;
    // The count's top bit asks for a transfer on every line, not only the first.
    channel.transfers_on_line = bit(--channel.lines, 7);
    if (bits(channel.lines, 0, 7) == 0) {
      used += load_hdma_entry(console, number);
    }
  }
  return used;
}

int Dma::load_hdma_entry(Console& console, int number) {
  Channel& channel = channels_[number];
  channel.lines = console.read_for_dma(channel.next_in_table());
  channel.transfers_on_line = true;
  if (channel.lines == 0) {
    hdma_finished_ |= 1 << number;
  }
  if (!channel.is_indirect()) {
    return 0;
  }
  set_low(channel.count, console.read_for_dma(channel.next_in_table()));
  set_high(channel.count, console.read_for_dma(channel.next_in_table()));
  return 2 * byte_clocks;
}

}  // namespace byteyard::emu::snes
