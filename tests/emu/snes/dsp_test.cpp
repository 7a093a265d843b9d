#include "emu/snes/apu/dsp.h"

#include <numeric>

#include "emu/snes/apu/gaussian.h"
#include "tests/emu/snes/fixture.h"

namespace byteyard::emu::snes::dsp {
namespace {

using testing::Each;
using Samples = std::vector<int>;

// Voice 0 is ready to play one looping block, at half volume on the left and inverted on the right.
class DspTest : public testing::Test {
 protected:
  static constexpr Word block_address = 0x300;
  static constexpr Byte looping = 0xC3;  // The largest shift, with no filter.

  DspTest() {
    store(0x200, {0x00, 0x03, 0x00, 0x03});
    set_block(looping, 0x44, 0x44);
    set(dir, 0x02);
    set(flg, flag::echo_write_off);
    set(mvol, 0x40);
    set(mvol + row, 0x40);
    set(voll, 0x40);
    set(volr, 0xC0);
    set(pitchh, 0x10);
    set(gain, 0x40);
  }

  void set(int address, Byte value) { dsp.write(address, value); }

  void store(Word address, const Bytes& bytes) {
    std::copy(bytes.begin(), bytes.end(), ram->begin() + address);
  }

  void set_block(Byte header, Byte first_half, Byte second_half) {
    store(block_address, Bytes{header} + Bytes(4, first_half) + Bytes(4, second_half));
  }

  Samples play(int count, int side = 0) {
    Samples samples(count);
    for (int& sample : samples) {
      sample = dsp.make_sample(*ram)[side];
    }
    return samples;
  }

  void key_on(Byte voices = 1) {
    set(kon, voices);
    ASSERT_THAT(play(5), Each(0));
  }

  int count_rises(int length) {
    const Samples samples = play(length + 1);
    int rises = 0;
    for (int index = 0; index < length; ++index) {
      rises += samples[index] < 0 && samples[index + 1] >= 0 ? 1 : 0;
    }
    return rises;
  }

  Dsp dsp;
  std::unique_ptr<AudioRam> ram = std::make_unique<AudioRam>();
};

TEST(Gaussian, WeightsAddUpToOneAndMirrorEachOther) {
  const auto& table = gaussian_weights();
  EXPECT_EQ(table[0], (Weights{370, 1305, 374, 0}));
  for (int phase = 0; phase < 256; ++phase) {
    const Weights& weights = table[phase];
    EXPECT_NEAR(std::accumulate(weights.begin(), weights.end(), 0), 2048, 1);
    EXPECT_EQ(table[255 - phase], (Weights{weights[3], weights[2], weights[1], weights[0]}));
  }
}

// A nibble of 4 is 16384, the weights make it 16392, and three volumes each halve it.
TEST_F(DspTest, ASteadySampleComesOutScaledByEachVolume) {
  key_on();
  EXPECT_THAT(play(40), Each(2049));
  EXPECT_THAT(play(40, 1), Each(-2049));
  EXPECT_EQ(dsp.read(envx), 0x40);
  EXPECT_EQ(dsp.read(outx), 0x20);
  EXPECT_EQ(dsp.read(endx), 1);
}

// At an edge the weights are 370 + 1305 - 374 and 370 - 1305 - 374.
TEST_F(DspTest, ASquareWaveHasItsEdgesRounded) {
  set_block(looping, 0x44, 0xCC);
  key_on();
  EXPECT_EQ(play(17), (Samples{2049, 2049, 2049, 2049, 2049, 2049, 1301, -1309, -2049, -2049, -2049,
                               -2049, -2049, -2049, -1301, 1309, 2049}));
}

TEST_F(DspTest, PitchSetsTheFrequency) {
  set_block(looping, 0x44, 0xCC);
  key_on();
  EXPECT_EQ(count_rises(1600), 100);
  set(pitchh, 0x04);
  EXPECT_EQ(count_rises(1600), 25);
  set(pitchh, 0x28);
  EXPECT_EQ(count_rises(1600), 250);
}

TEST_F(DspTest, AVoiceModulatesThePitchOfTheNext) {
  store(0x204, {0x00, 0x04, 0x00, 0x04});
  store(0x400, Bytes{looping} + Bytes(4, 0x44) + Bytes(4, 0xCC));
  set(voll, 0);
  set(row + srcn, 1);
  set(row + voll, 0x40);
  set(row + pitchh, 0x10);
  set(row + gain, 0x40);
  set(pmon, 2);
  key_on(3);
  EXPECT_EQ(count_rises(1600), 125);  // Voice 0 stands at a quarter of full scale.
}

TEST_F(DspTest, Filter1LetsAnImpulseDecayBySixteenths) {
  store(block_address, Bytes{0xC7, 0x40} + Bytes(7));
  key_on();
  const Samples samples = play(8);
  for (int index = 1; index < 8; ++index) {
    EXPECT_NEAR(samples[index], samples[index - 1] * 15.0 / 16, 1.5);
  }
  EXPECT_GT(samples[7], 1000);
}

TEST_F(DspTest, ASampleThatDoesNotLoopFallsSilent) {
  set_block(0xC0, 0x44, 0x44);
  store(block_address + 9, {0x01});
  key_on();
  EXPECT_EQ(play(1)[0], 2049);
  play(16);
  EXPECT_THAT(play(50), Each(0));
}

TEST_F(DspTest, AdsrAttacksDecaysToItsSustainLevelAndReleases) {
  set(adsr1, 0xFE);  // An attack of 32 every third sample, and the fastest decay.
  set(adsr2, 0x60);  // It holds at half.
  key_on();
  play(96);
  EXPECT_NEAR(dsp.read(envx), 64, 2);
  play(93);
  EXPECT_GE(dsp.read(envx), 124);
  play(2000);
  EXPECT_NEAR(dsp.read(envx), 64, 1);
  set(koff, 1);
  play(64);
  EXPECT_NEAR(dsp.read(envx), 32, 2);
  play(68);
  EXPECT_THAT(play(10), Each(0));
}

TEST_F(DspTest, BentGainSlowsAtThreeQuarters) {
  set(gain, 0xFF);
  key_on();
  play(48);
  EXPECT_EQ(dsp.read(envx), 96);
  play(32);
  EXPECT_EQ(dsp.read(envx), 112);
}

TEST_F(DspTest, NoiseRepeatsAfter32767Steps) {
  set(non, 1);
  set(flg, flag::echo_write_off | 31);
  key_on();
  const Samples first = play(100);
  EXPECT_NE(play(100), first);
  play(32767 - 200);
  EXPECT_EQ(play(100), first);
}

TEST_F(DspTest, EchoComesBackAfterItsDelayAndFadesByItsFeedback) {
  set(mvol, 0);
  set(evol, 0x40);
  set(esa, 0x80);
  set(edl, 1);
  set(eon, 1);
  set(efb, 0x40);
  set(fir + 7 * row, 0x40);
  set(flg, 0);
  key_on();
  EXPECT_THAT(play(20), Each(0));
  set(eon, 0);
  EXPECT_THAT(play(512 - 20), Each(0));
  EXPECT_THAT(play(20), Each(1024));
  EXPECT_THAT(play(512 - 20), Each(0));
  EXPECT_THAT(play(20), Each(256));
}

TEST_F(DspTest, MuteSilencesTheOutputButNotTheVoices) {
  set(flg, flag::echo_write_off | flag::mute);
  key_on();
  EXPECT_THAT(play(20), Each(0));
  EXPECT_EQ(dsp.read(outx), 0x20);
}

}  // namespace
}  // namespace byteyard::emu::snes::dsp
