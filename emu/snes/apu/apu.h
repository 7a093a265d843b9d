#pragma once

#include <array>
#include <cstdint>

#include "emu/cpu/spc700/registers.h"
#include "emu/snes/apu/audio_ram.h"
#include "emu/snes/apu/boot_program.h"
#include "emu/snes/apu/dsp.h"
#include "emu/snes/apu/sound.h"
#include "emu/snes/apu/timer.h"

namespace byteyard::emu::snes {

// The sound module: an SPC700 with its RAM, timers and DSP. It meets the rest of the console only
// at four ports, so it stands still until one is touched or a frame ends, and then catches up.
// Not modelled: the TEST register.
class Apu {
 public:
  void run_until(Clock now, SoundBuffer& sound);
  // The same an instruction at a time.
  void step(SoundBuffer& sound);

  // The 65816's side of the ports.
  Byte read_port(int port) const { return to_console_[port]; }
  void write_port(int port, Byte value) { from_console_[port] = value; }

  // The SPC700's bus.
  Byte read(Word address) {
    ++cycles_;
    return is_register(address) ? read_register(address) : peek(address);
  }

  // It takes no time, and a register gives what was last written to it.
  Byte peek(Word address) const {
    return address >= boot_address && shows_boot_program_ ? boot_program[address - boot_address]
                                                          : ram_[address];
  }

  void write(Word address, Byte value) {
    ++cycles_;
    ram_[address] = value;
    if (is_register(address)) {
      write_register(address, value);
    }
  }

  void idle(int cycles) { cycles_ += cycles; }

  const spc700::Registers& cpu() const { return cpu_; }
  const AudioRam& ram() const { return ram_; }
  std::uint64_t cycles() const { return cycles_; }
  std::uint64_t instructions() const { return instructions_; }

 private:
  static constexpr int cycles_per_sample = 32;

  static bool is_register(Word address) { return (address & 0xFFF0) == 0x00F0; }
  Byte read_register(Byte address);
  void write_register(Byte address, Byte value);
  void write_control(Byte value);
  void run_to_cycle(std::uint64_t end, SoundBuffer& sound);

  spc700::Registers cpu_{.pc = boot_address};
  std::uint64_t cycles_ = 0;
  std::uint64_t instructions_ = 0;
  std::uint64_t next_sample_ = cycles_per_sample;
  bool shows_boot_program_ = true;
  std::array<Byte, 4> from_console_{};
  std::array<Byte, 4> to_console_{};
  std::array<Timer, 3> timers_{Timer(7), Timer(7), Timer(4)};  // 8, 8 and 64 kHz.
  dsp::Dsp dsp_;
  AudioRam ram_{};
};

}  // namespace byteyard::emu::snes
