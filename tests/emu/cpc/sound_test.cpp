#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <set>

#include "tests/emu/cpc/fixture.h"

namespace byteyard::emu::cpc {
namespace {

using Wave = std::vector<int>;

constexpr Word sound_queue = 0xBCAA;
constexpr Word sound_check = 0xBCAD;
constexpr Word data = 0x5000;

// As a program does it, through the PPI.
Code set_register(Byte number, Byte value) {
  return program({out(0xF4, number), out(0xF6, 0xC0), out(0xF6, 0), out(0xF4, value),
                  out(0xF6, 0x80), out(0xF6, 0)});
}

Code put(Word address, const Code& bytes) {
  Code all;
  for (const Byte byte : bytes) {
    all = program({all, poke(address++, byte)});
  }
  return program({all, ld_hl(address - bytes.size())});
}

Code queue(Byte channels, Word period, Byte duration, Byte envelope = 0, Byte tone_envelope = 0) {
  return program({put(data, {channels, envelope, tone_envelope, low(period), high(period), 0, 15,
                             duration, 0}),
                  call(sound_queue)});
}

class Sound : public CpcTest {
 protected:
  // Records a second of each side.
  void play(std::initializer_list<Code> parts) {
    load(program({program(parts), forever}));
    left = right = {};
    while (std::ssize(left) <= info.sample_rate) {
      machine->run_frame();
      const std::vector<std::int16_t> samples = machine->take_sound();
      for (std::size_t index = 0; index < samples.size(); index += 2) {
        left.push_back(samples[index]);
        right.push_back(samples[index + 1]);
      }
    }
  }

  static std::span<const int> part(const Wave& wave, double from, double to) {
    return std::span(wave).subspan(static_cast<std::size_t>(from * info.sample_rate),
                                   static_cast<std::size_t>((to - from) * info.sample_rate));
  }

  static double hertz(const Wave& wave, double from, double to) {
    const auto samples = part(wave, from, to);
    int rises = 0;
    for (std::size_t index = 1; index < samples.size(); ++index) {
      rises += samples[index - 1] <= 0 && samples[index] > 0 ? 1 : 0;
    }
    return rises / (to - from);
  }

  // From peak to peak, over four thousandths of a second.
  static double loudness(const Wave& wave, double time) {
    const auto samples = part(wave, time, time + 0.004);
    const auto [lowest, highest] = std::minmax_element(samples.begin(), samples.end());
    return *highest - *lowest;
  }

  Wave left;
  Wave right;
};

TEST_F(Sound, AToneIs62500HertzOverItsPeriod) {
  play({di, set_register(0, 142), set_register(4, 0xF4), set_register(5, 1), set_register(7, 0x3A),
        set_register(8, 15), set_register(10, 15)});
  EXPECT_NEAR(hertz(left, 0.1, 1), 440.1, 1.2);
  EXPECT_NEAR(hertz(right, 0.1, 1), 125, 1.2);
}

TEST_F(Sound, TwoVolumeStepsHalveTheAmplitudeAndChannelBIsOnBothSides) {
  const Code tone = program({di, set_register(2, 20), set_register(7, 0x3D)});
  play({tone, set_register(9, 15)});
  const double full = loudness(left, 0.5);
  EXPECT_GT(full, 4000);
  EXPECT_EQ(left, right);
  play({tone, set_register(9, 13)});
  EXPECT_NEAR(loudness(left, 0.5) / full, 0.5, 0.02);
  play({tone, set_register(9, 0)});
  EXPECT_EQ(loudness(left, 0.5), 0);
}

TEST_F(Sound, NoiseChangesAtRandomAtItsPeriod) {
  play({di, set_register(6, 20), set_register(7, 0x37), set_register(8, 15)});
  // 3,125 random bits a second rise one time in four.
  EXPECT_NEAR(hertz(left, 0.1, 1), 3125 / 4.0, 60);
  std::set<int> gaps;
  int last = 0;
  for (int index = 1; index < std::ssize(left); ++index) {
    if (left[index] - left[index - 1] > 6000) {
      gaps.insert((index - std::exchange(last, index) + 5) / 10);
    }
  }
  EXPECT_GT(gaps.size(), 8U);
}

TEST_F(Sound, EachEnvelopeHasItsShape) {
  // The start and end of the first three slopes, as H for high and L for low.
  const char* const shapes[] = {"HLLLLL", "HLLLLL", "HLLLLL", "HLLLLL", "LHLLLL", "LHLLLL",
                                "LHLLLL", "LHLLLL", "HLHLHL", "HLLLLL", "HLLHHL", "HLHHHH",
                                "LHLHLH", "LHHHHH", "LHHLLH", "LHLLLL"};
  constexpr double slope = 256 * 1024 / 1e6;
  for (Byte shape = 0; shape < 16; ++shape) {
    play({di, set_register(0, 20), set_register(7, 0x3E), set_register(8, 16), set_register(12, 4),
          set_register(13, shape)});
    std::string heard;
    for (const double time : {0.02, 0.96, 1.02, 1.96, 2.02, 2.96}) {
      heard += loudness(left, time * slope) > 10000 ? 'H' : 'L';
    }
    EXPECT_EQ(heard, shapes[shape]) << int{shape};
  }
}

TEST_F(Sound, TheFirmwarePlaysItsQueueInTurn) {
  play({queue(1, 142, 30), queue(1, 71, 30)});
  EXPECT_NEAR(hertz(left, 0.05, 0.28), 440, 6);
  EXPECT_NEAR(hertz(left, 0.32, 0.58), 880, 6);
  EXPECT_EQ(loudness(left, 0.8), 0);
}

TEST_F(Sound, AQueueHoldsFourBehindTheOneThatPlays) {
  const Code note = queue(1, 142, 100);
  run({note, note, note, note, ld_a(1), call(sound_check)});
  EXPECT_EQ(a(), 0x81);
  run({note, note, note, note, note});
  EXPECT_TRUE(carry());
  run({note, note, note, note, note, note});
  EXPECT_FALSE(carry());
}

TEST_F(Sound, ARendezvousWaitsForTheOtherChannel) {
  constexpr Byte a_with_c = 0x21;
  constexpr Byte c_with_a = 0x0C;
  play({queue(a_with_c, 142, 30), queue(4, 100, 40), queue(c_with_a, 50, 30)});
  EXPECT_EQ(loudness(left, 0.35), 0);
  EXPECT_NEAR(hertz(left, 0.45, 0.68), 440, 6);
}

TEST_F(Sound, TheFirmwaresEnvelopesStepTheVolumeAndThePeriod) {
  play({put(data, {1, 3, 0xFE, 20}), ld_a(1), call(0xBCBC),  // Three steps of -2.
        put(data, {2, 1, 0, 40, 1, 71, 40}), ld_a(2), call(0xBCBF), queue(1, 71, 0, 1, 2)});
  EXPECT_NEAR(loudness(left, 0.3) / loudness(left, 0.1), 0.5, 0.03);
  EXPECT_NEAR(hertz(left, 0.25, 0.38), 880, 12);
  EXPECT_NEAR(hertz(left, 0.45, 0.58), 440, 12);
  EXPECT_EQ(loudness(left, 0.8), 0);
}

}  // namespace
}  // namespace byteyard::emu::cpc
