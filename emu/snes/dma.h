#pragma once

#include <array>
#include <optional>

#include "emu/snes/types.h"

namespace byteyard::emu::snes {

class Console;

// The eight channels at $4300. Each moves bytes between an address and the B bus, either all at
// once while the CPU waits, or a few on each line (HDMA). Moving them returns the clocks it took.
class Dma {
 public:
  // `offset` is the address less $4300.
  std::optional<Byte> read(int offset) const;
  void write(int offset, Byte value);

  void start(Byte channels);
  bool is_running() const { return running_ != 0; }
  // Moves at least one byte, and stops when it has used up `clocks`, so that events keep their
  // time.
  int run(Console& console, int clocks);

  void enable_hdma(Byte channels) { hdma_enabled_ = channels; }
  int start_hdma_frame(Console& console);
  int run_hdma_line(Console& console);

 private:
  struct Channel {
    Byte control = 0xFF;
    Byte port = 0xFF;
    Word address = 0xFFFF;
    Byte bank = 0xFF;
    Word count = 0xFFFF;  // For indirect HDMA, the data's address.
    Byte indirect_bank = 0xFF;
    Word table_address = 0xFFFF;
    Byte lines = 0xFF;
    Byte spare = 0xFF;
    bool transfers_on_line = false;

    int pattern() const { return bits(control, 0, 3); }
    int step() const { return bit(control, 3) ? 0 : (bit(control, 4) ? -1 : 1); }
    bool is_indirect() const { return bit(control, 6); }
    Long next_in_table() { return bank << 16 | table_address++; }
    Long next_indirect() { return indirect_bank << 16 | count++; }
    void move(Console& console, Long a_address, unsigned index) const;
  };

  int load_hdma_entry(Console& console, int number);

  std::array<Channel, 8> channels_;
  Byte running_ = 0;
  bool is_starting_ = false;
  unsigned bytes_moved_ = 0;  // By the channel that is running.
  Byte hdma_enabled_ = 0;
  Byte hdma_finished_ = 0;
};

}  // namespace byteyard::emu::snes
