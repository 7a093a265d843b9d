#pragma once

#include <array>
#include <optional>

#include "emu/cpc/board.h"

namespace byteyard::emu::cpc::firmware {

// A count of sections, then three bytes for each, as a program gives them. Number 0 is never set.
using Envelope = std::array<Byte, 16>;
struct Envelopes {
  std::array<Envelope, 16> amplitude{};
  std::array<Envelope, 16> tone{};
};

struct Sound {
  Byte partners = 0;  // The other channels that it starts with, as bits.
  bool is_held = false;
  Byte amplitude_envelope = 0;
  Byte tone_envelope = 0;
  Word tone_period = 0;
  Byte noise_period = 0;
  Byte amplitude = 0;
  int duration = 0;  // In ticks. If it is not positive, in runs of the amplitude envelope.
};

// One sound as it plays on a channel. A tick is a hundredth of a second.
class Voice {
 public:
  Voice(Board& board, const Envelopes& envelopes, int channel, const Sound& sound);

  // False once the sound is over.
  bool tick(Board& board, const Envelopes& envelopes);
  // Sets the channel to sound as it should now.
  void resume(Board& board) const;

  static void silence(Board& board, int channel);

 private:
  // A place in an envelope.
  struct Cursor {
    // The section to take a step of, or nothing at the envelope's end.
    const Byte* next_step(const Envelope& envelope, bool (*is_single)(Byte));

    int next_section = 0;
    int steps_left = 0;
    int ticks_left = 0;  // 0 once the envelope is over.
  };

  bool step_amplitude(Board& board, const Envelopes& envelopes);
  void step_tone(Board& board, const Envelopes& envelopes);
  void write_tone(Board& board) const;

  int channel_;
  Sound sound_;
  int runs_left_;
  Cursor amplitude_;
  Cursor tone_;
};

}  // namespace byteyard::emu::cpc::firmware
