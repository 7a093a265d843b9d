#pragma once

#include "emu/snes/types.h"

namespace byteyard::emu::snes::dsp {

// The one counter that paces every envelope, and the noise.
class RateCounter {
 public:
  void tick() { count_ = (count_ == 0 ? cycle : count_) - 1; }
  // Whether something at `rate`, from 0 (never) to 31 (always), takes a step on this sample.
  bool is_due(int rate) const;

 private:
  static constexpr unsigned cycle = 2048 * 3 * 5;  // Every period divides it.

  unsigned count_ = 0;
};

// A voice's 11-bit volume, under ADSR or GAIN.
class Envelope {
 public:
  struct Controls {
    Byte adsr1;
    Byte adsr2;
    Byte gain;
  };

  void key_on() {
    phase_ = Phase::attack;
    level_ = unclamped_ = 0;
  }

  void key_off() { phase_ = Phase::release; }
  void silence() { *this = {}; }
  void advance(Controls controls, const RateCounter& counter);

  int level() const { return level_; }

 private:
  enum class Phase : Byte { attack, decay, sustain, release };

  struct Step {
    int level;
    int rate;
  };

  int decayed() const { return level_ - 1 - ((level_ - 1) >> 8); }
  Step adsr_step(Controls controls) const;
  Step gain_step(Byte gain) const;

  Phase phase_ = Phase::release;
  int level_ = 0;
  int unclamped_ = 0;  // The last level worked out, whether or not it was due.
};

}  // namespace byteyard::emu::snes::dsp
