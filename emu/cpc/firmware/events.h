#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "emu/cpc/memory.h"

namespace byteyard::emu::cpc::firmware {

// The kernel's clock, and the event blocks that a program hangs on it. The blocks are in the
// program's memory, laid out as the firmware manual says.
class Events {
 public:
  // Where the fields of an event block lie.
  static constexpr int count_field = 2;
  static constexpr int class_field = 3;
  static constexpr int routine_field = 4;
  static constexpr int rom_field = 6;
  static constexpr int block_size = 7;
  // A timer's block holds an event block, after a link and, for a ticker, two counts.
  static constexpr int timer_event = 2;
  static constexpr int ticker_count = 2;
  static constexpr int ticker_reload = 4;
  static constexpr int ticker_event = 6;
  // A priority above that of every synchronous event but the express ones.
  static constexpr Byte disabled = 0x20;

  class List {
   public:
    // Fails when the list is longer than any interrupt could serve.
    bool add(Word block);
    bool remove(Word block) { return std::erase(blocks_, block) != 0; }
    const std::vector<Word>& blocks() const { return blocks_; }

   private:
    std::vector<Word> blocks_;
  };

  // Counts one interrupt, and says whether it is the one in six that runs the tickers.
  bool tick(Memory& memory, bool is_flyback);
  void kick(Memory& memory, Word event);
  static void disarm(Memory& memory, Word event);

  // The next event whose routine should run. Express ones can interrupt an ordinary one.
  std::optional<Word> begin_next(const Memory& memory);
  void finish(Memory& memory, Word event);
  static bool is_express(const Memory& memory, Word event);
  // Takes one kick off an event that has run, and says whether any are left.
  static bool count_off(Memory& memory, Word event);

  // Synchronous events wait until the program asks for them.
  std::optional<Word> most_urgent(const Memory& memory) const;
  std::optional<Word> begin_synchronous(const Memory& memory);

  List synchronous;
  Byte priority = 0;       // The class of the synchronous event that is running.
  std::uint32_t time = 0;  // In interrupts.
  List frame_flies;
  List fast_tickers;
  List tickers;

 private:
  void count_down(Memory& memory, Word ticker);

  List express_;
  List ordinary_;
  std::optional<Word> running_;
  int interrupts_until_ticker_ = 2;
};

}  // namespace byteyard::emu::cpc::firmware
