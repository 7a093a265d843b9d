#pragma once

#include <array>

#include "emu/snes/apu/audio_ram.h"
#include "emu/snes/apu/brr.h"
#include "emu/snes/apu/dsp_registers.h"
#include "emu/snes/apu/echo.h"
#include "emu/snes/apu/envelope.h"
#include "emu/snes/apu/sound.h"

namespace byteyard::emu::snes::dsp {

// The S-DSP: eight voices, noise and echo.
// Not modelled: the moment within a sample at which each register is read.
class Dsp {
 public:
  Dsp() { registers_[flg] = flag::reset | flag::mute | flag::echo_write_off; }

  Byte read(Byte address) const { return registers_[address % 0x80]; }
  void write(Byte address, Byte value);

  Stereo make_sample(AudioRam& ram);

 private:
  struct Voice {
    BrrPlayer player;
    Envelope envelope;
    int start_delay = 0;
  };

  void poll_keys();
  int play_voice(int number, int modulator, const AudioRam& ram);
  Stereo mix(Stereo voices, Stereo echo) const;

  Registers registers_;
  std::array<Voice, voice_count> voices_;
  Echo echo_;
  RateCounter counter_;
  Word noise_ = 0x4000;  // A 15-bit shift register.
  Byte keyed_on_ = 0;
  bool polls_keys_ = false;
};

}  // namespace byteyard::emu::snes::dsp
