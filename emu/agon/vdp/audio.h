#pragma once

#include <array>
#include <optional>
#include <vector>

#include "emu/agon/vdp/buffers.h"
#include "emu/agon/vdp/channel.h"
#include "emu/agon/vdp/reader.h"

namespace byteyard::emu::agon {

// The VDP's 32 channels, and VDU 23,0,&85.
class Audio {
 public:
  Audio();

  // Takes what follows the channel and the command. Gives the status for MOS, or nothing if there
  // is no such command here.
  std::optional<Byte> obey(Byte number, Byte command, Reader& in, Buffers& buffers);
  void beep();

  void catch_up(Cycles now, const Buffers& buffers);
  // Plays out the notes that will end by themselves, for a program that has ended before them.
  void finish(const Buffers& buffers);
  std::vector<std::int16_t> take_sound() { return std::exchange(sound_, {}); }

 private:
  void mix_millisecond(const Buffers& buffers);

  std::array<Channel, 32> channels_;
  int master_volume_ = Channel::loudest;
  Cycles mixed_until_ = 0;
  std::vector<std::int16_t> sound_;
};

}  // namespace byteyard::emu::agon
