#pragma once

#include <array>
#include <optional>
#include <vector>

#include "emu/cpc/firmware/events.h"
#include "emu/cpc/firmware/voice.h"

namespace byteyard::emu::cpc::firmware {

// The sound manager: a queue of four sounds for each channel. Channels are given as bits.
class Sounds {
 public:
  void reset(Board& board);
  // Fails if one of the channels has no room.
  bool add(Board& board, Byte channels, bool flushes, Sound sound);
  Byte check(Byte channels);
  void arm(Byte channels, Word event);
  void release(Board& board, Byte channels);
  // Says whether anything was playing.
  bool hold(Board& board);
  void resume(Board& board);

  // Called at every interrupt.
  void tick(Board& board);
  // Kicks the events of the channels that have room.
  void announce_room(Memory& memory, Events& events);

  Envelopes envelopes;

 private:
  struct Channel {
    std::vector<Sound> queue;
    std::optional<Voice> voice;
    std::optional<Word> event;
  };

  bool is_ready(int channel, Byte group) const;
  void start_waiting(Board& board);

  std::array<Channel, Psg::channel_count> channels_;
  bool is_held_ = false;
  int interrupts_ = 0;
};

}  // namespace byteyard::emu::cpc::firmware
