#include "emu/snes/apu/apu.h"

#include <algorithm>

#include "emu/cpu/spc700/spc700.h"
#include "emu/snes/snes.h"

namespace byteyard::emu::snes {
namespace {

enum Port : Byte {
  control = 0xF1,
  dspaddr,
  dspdata,
  cpuio0,
  cpuio1,
  cpuio2,
  cpuio3,
  auxio4,
  auxio5,
  t0div,
  t1div,
  t2div,
  t0out,
  t1out,
  t2out,
};

// The module has its own resonator. It runs this many cycles in that many master clocks.
constexpr std::uint64_t ratio_cycles = 15664;
constexpr std::uint64_t ratio_clocks = 328125;

}  // namespace

void Apu::run_until(Clock now, SoundBuffer& sound) {
  static_assert(ratio_cycles * master_clocks_in_11_seconds ==
                ratio_clocks * 11 * cycles_per_sample * info.sample_rate);
  run_to_cycle(now * ratio_cycles / ratio_clocks, sound);
}

void Apu::step(SoundBuffer& sound) {
  run_to_cycle(cycles_ + 1, sound);
}

void Apu::run_to_cycle(std::uint64_t end, SoundBuffer& sound) {
  while (cycles_ < end) {
    const std::uint64_t pause = std::min(end, next_sample_);
    while (cycles_ < pause) {
      ++instructions_;
      spc700::step(cpu_, *this);
    }
    if (cycles_ >= next_sample_) {
      sound.add(dsp_.make_sample(ram_));
      next_sample_ += cycles_per_sample;
    }
  }
}

Byte Apu::read_register(Byte address) {
  switch (address) {
    case dspaddr:
    case auxio4:
    case auxio5: return ram_[address];
    case dspdata: return dsp_.read(ram_[dspaddr]);
    case cpuio0:
    case cpuio1:
    case cpuio2:
    case cpuio3: return from_console_[address - cpuio0];
    case t0out:
    case t1out:
    case t2out: return timers_[address - t0out].take_count(cycles_);
    default: return 0;
  }
}

void Apu::write_register(Byte address, Byte value) {
  switch (address) {
    case control: write_control(value); break;
    case dspdata: dsp_.write(ram_[dspaddr], value); break;
    case cpuio0:
    case cpuio1:
    case cpuio2:
    case cpuio3: to_console_[address - cpuio0] = value; break;
    case t0div:
    case t1div:
    case t2div: timers_[address - t0div].set_target(value, cycles_); break;
    default: break;
  }
}

void Apu::write_control(Byte value) {
  for (int number = 0; number < 3; ++number) {
    timers_[number].enable(bit(value, number), cycles_);
  }
  for (int port = 0; port < 4; ++port) {
    if (bit(value, 4 + port / 2)) {
      from_console_[port] = 0;
    }
  }
  shows_boot_program_ = bit(value, 7);
}

}  // namespace byteyard::emu::snes
