#include "emu/cpc/firmware/events.h"

#include <algorithm>
#include <cstddef>

namespace byteyard::emu::cpc::firmware {
namespace {

constexpr Byte asynchronous = 0x80;
constexpr Byte express = 0x40;
constexpr Byte most_kicks = 0x7F;  // A count above this is negative, and means disarmed.
constexpr Byte disarmed = 0xC0;
constexpr int interrupts_in_ticker = 6;
constexpr std::size_t longest_list = 256;

}  // namespace

bool Events::List::add(Word block) {
  if (std::find(blocks_.begin(), blocks_.end(), block) != blocks_.end()) {
    return true;
  }
  if (blocks_.size() == longest_list) {
    return false;
  }
  blocks_.push_back(block);
  return true;
}

bool Events::tick(Memory& memory, bool is_flyback) {
  ++time;
  if (is_flyback) {
    for (const Word block : frame_flies.blocks()) {
      kick(memory, block + timer_event);
    }
  }
  for (const Word block : fast_tickers.blocks()) {
    kick(memory, block + timer_event);
  }
  if (--interrupts_until_ticker_ != 0) {
    return false;
  }
  interrupts_until_ticker_ = interrupts_in_ticker;
  for (const Word block : tickers.blocks()) {
    count_down(memory, block);
  }
  return true;
}

void Events::count_down(Memory& memory, Word ticker) {
  const Word count = memory.peek_word(ticker + ticker_count);
  if (count == 1) {
    memory.poke_word(ticker + ticker_count, memory.peek_word(ticker + ticker_reload));
    kick(memory, ticker + ticker_event);
  } else if (count != 0) {
    memory.poke_word(ticker + ticker_count, count - 1);
  }
}

void Events::kick(Memory& memory, Word event) {
  const Byte count = memory.peek(event + count_field);
  if (count >= most_kicks) {
    return;
  }
  if (is_express(memory, event)) {
    express_.add(event);
    return;
  }
  memory.poke(event + count_field, count + 1);
  if (count == 0) {
    ((memory.peek(event + class_field) & asynchronous) != 0 ? ordinary_ : synchronous).add(event);
  }
}

void Events::disarm(Memory& memory, Word event) {
  memory.poke(event + count_field, disarmed);
}

std::optional<Word> Events::begin_next(const Memory& memory) {
  if (!express_.blocks().empty()) {
    const Word event = express_.blocks().front();
    express_.remove(event);
    return event;
  }
  while (!running_ && !ordinary_.blocks().empty()) {
    const Word event = ordinary_.blocks().front();
    ordinary_.remove(event);
    if (memory.peek(event + count_field) <= most_kicks) {
      return running_ = event;
    }
  }
  return std::nullopt;
}

// An event that was kicked again while it ran goes back in the queue.
void Events::finish(Memory& memory, Word event) {
  if (running_ != event) {
    return;
  }
  running_.reset();
  if (count_off(memory, event)) {
    ordinary_.add(event);
  }
}

bool Events::count_off(Memory& memory, Word event) {
  const Byte count = memory.peek(event + count_field);
  if (count == 0 || count > most_kicks) {
    return false;
  }
  memory.poke(event + count_field, count - 1);
  return count > 1;
}

std::optional<Word> Events::most_urgent(const Memory& memory) const {
  std::optional<Word> best;
  Byte highest = priority;
  for (const Word event : synchronous.blocks()) {
    if (const Byte event_class = memory.peek(event + class_field); event_class > highest) {
      highest = event_class;
      best = event;
    }
  }
  return best;
}

std::optional<Word> Events::begin_synchronous(const Memory& memory) {
  const std::optional<Word> event = most_urgent(memory);
  if (event) {
    synchronous.remove(*event);
    priority = memory.peek(*event + class_field);
  }
  return event;
}

bool Events::is_express(const Memory& memory, Word event) {
  return (memory.peek(event + class_field) & (asynchronous | express)) == (asynchronous | express);
}

}  // namespace byteyard::emu::cpc::firmware
