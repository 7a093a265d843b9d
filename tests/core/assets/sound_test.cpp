#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

#include "tests/core/assets/support.h"

namespace byteyard::assets {
namespace {

using made::little;
using made::wav;
using made::wav_format;

std::function<double(int)> tone(double period, double level) {
  return [=](int index) { return level * std::sin(2 * std::numbers::pi * index / period); };
}

// From the filters' coefficients, and not the DSP's shifts. It works in 15 bits, and rounds down.
std::vector<double> decode_brr(const Bytes& bytes) {
  constexpr double weights[4][2] = {
      {0, 0}, {15.0 / 16, 0}, {61.0 / 32, -15.0 / 16}, {115.0 / 64, -13.0 / 16}};
  std::vector<double> samples;
  double old = 0;
  double older = 0;
  for (std::size_t block = 0; block < bytes.size(); block += 9) {
    const double* weight = weights[bytes[block] >> 2 & 3];
    for (int index = 0; index < 16; ++index) {
      const int nibble =
          static_cast<std::int8_t>(bytes[block + 1 + index / 2] << index % 2 * 4) >> 4;
      const double step = std::floor(nibble * (1 << (bytes[block] >> 4)) / 2.0);
      older =
          std::exchange(old, step + std::floor(weight[0] * old) + std::floor(weight[1] * older));
      samples.push_back(2 * old);
    }
  }
  return samples;
}

// In decibels.
double signal_over_noise(const std::vector<double>& samples,
                         const std::function<double(int)>& ideal, int margin = 0) {
  double signal = 0;
  double noise = 0;
  for (int index = margin; index < std::ssize(samples) - margin; ++index) {
    signal += std::pow(ideal(index), 2);
    noise += std::pow(ideal(index) - samples[index], 2);
  }
  return 10 * std::log10(signal / noise);
}

std::vector<double> from_pcm8(const Bytes& bytes) {
  std::vector<double> samples;
  for (const std::uint8_t byte : bytes) {
    samples.push_back(static_cast<std::int8_t>(byte) * 256 + 128);
  }
  return samples;
}

std::string sampler_chunk(int start, int last) {
  return made::wav_chunk("smpl", std::string(28, '\0') + little(1, 4) + std::string(12, '\0') +
                                     little(start, 4) + little(last, 4) + std::string(8, '\0'));
}

TEST(Wav, ReadsEverySizeOfIntegerAndFloat) {
  const auto single = [](float level) { return little(std::bit_cast<std::uint32_t>(level), 4); };
  const auto twice = [](double level) { return little(std::bit_cast<std::uint64_t>(level), 8); };
  const std::string extension = little(22, 2) + little(32, 2) + little(4, 4) + little(3, 16);
  const std::vector<std::string> files = {
      wav(wav_format(1, 1, 8), little(0x00C0, 2)),
      wav(wav_format(1, 1, 16), little(0x4000, 2) + little(0x8000, 2)),
      wav(wav_format(1, 1, 24), little(0x400012, 3) + little(0x800000, 3)),
      wav(wav_format(1, 1, 32), little(0x40001234, 4) + little(0x80000000, 4)),
      wav(wav_format(3, 1, 32), single(0.5) + single(-3)),
      wav(wav_format(3, 1, 64), twice(0.5) + twice(-1)),
      wav(wav_format(0xFFFE, 1, 32) + extension.substr(0, 12), single(0.5) + single(-1)),
      wav(wav_format(1, 2, 8), little(0x0000E0A0, 4), made::wav_chunk("LIST", "odd"))};
  for (const std::string& file : files) {
    EXPECT_EQ(hex_of(file, "sample=pcm8"), "40 80") << &file - files.data();
  }
}

TEST(Wav, ThatWasWrittenToAPipeRunsToItsEnd) {
  std::string file = wav(wav_format(1, 1, 8), "\x81\x82");
  file.replace(file.size() - 6, 4, little(0xFFFFFFFF, 4));
  EXPECT_EQ(hex_of(file, "sample=pcm8"), "01 02");
}

TEST(Wav, ThatIsCutShortOrCompressedIsRefused) {
  const std::string file = made::sound(4, tone(8, 1000));
  for (std::size_t size = 0; size < file.size(); ++size) {
    EXPECT_NE(attempt(file.substr(0, size), "sample=brr").problem, "") << size;
  }
  EXPECT_THAT(attempt(wav(wav_format(2, 1, 8), "ab"), "sample=brr").problem,
              HasSubstr("not supported"));
  EXPECT_THAT(attempt(wav(wav_format(1, 0, 8), "ab"), "sample=brr").problem, HasSubstr("damaged"));
}

TEST(Resampling, KeepsATonesPitchAndRemovesWhatWouldAlias) {
  const std::string file = made::sound(4410, tone(44.1, 30000), 44100);
  for (const int rate : {8000, 48000}) {
    const Bytes bytes = converted(file, fmt::format("sample=pcm8&rate={}", rate));
    EXPECT_EQ(bytes.size(), rate / 10);
    EXPECT_GT(signal_over_noise(from_pcm8(bytes), tone(rate / 1000.0, 30000), 20), 45);
  }
  const std::vector<double> high =
      from_pcm8(converted(made::sound(4410, tone(7, 30000), 44100), "sample=pcm8&rate=8000"));
  EXPECT_LE(*std::max_element(high.begin() + 20, high.end() - 20), 128);
}

TEST(Brr, FindsTheFiltersAndShiftsThatFollowTheSound) {
  // Four plain bits give about 25 dB.
  for (const double level : {3000, 32000}) {
    const Bytes bytes = converted(made::sound(1600, tone(50, level)), "sample=brr");
    ASSERT_EQ(bytes.size(), 900);
    EXPECT_GT(signal_over_noise(decode_brr(bytes), tone(50, level), 16), 40) << level;
    EXPECT_EQ(bytes[0] & 0x0F, 0);
    EXPECT_EQ(bytes[891] & 3, 1);
  }
}

TEST(Brr, NeverWrapsRoundAtFullScale) {
  const auto square = [](int index) { return index % 40 < 20 ? 32767.0 : -32768.0; };
  for (const double sample : decode_brr(converted(made::sound(800, square), "sample=brr"))) {
    EXPECT_LT(std::abs(sample), 32800);
    EXPECT_GT(std::abs(sample), 20000);
  }
}

TEST(Brr, LoopsWholeBlocksAtTheSamePitch) {
  // The loop is 40 samples from 20: twelve of silence come first, and it is there twice.
  const std::string file = made::sound(100, tone(40, 20000), 16000, sampler_chunk(20, 59));
  const Bytes bytes = converted(file, "sample=brr&loop&header");
  ASSERT_EQ(bytes.size(), 2 + 7 * 9);
  EXPECT_EQ(bytes[0], 18);
  EXPECT_EQ(bytes[2 + 18] & 0x0F, 0);
  EXPECT_EQ(bytes[2 + 6 * 9] & 3, 3);
  const auto late = [](int index) { return index < 12 ? 0 : tone(40, 20000)(index - 12); };
  EXPECT_GT(signal_over_noise(decode_brr({bytes.begin() + 2, bytes.end()}), late), 25);

  EXPECT_EQ(converted(file, "sample=brr&loop=68&header")[0], 45);
  EXPECT_EQ(converted(file, "sample=brr")[6 * 9] & 3, 1);
}

TEST(Dpcm, FollowsTheSoundInALengthThatTheNesPlays) {
  const Bytes bytes = converted(made::sound(1000, tone(400, 25000)), "sample=dpcm");
  ASSERT_EQ(bytes.size(), 129);
  std::vector<double> levels;
  for (int index = 0, level = 0; index < 1000; ++index) {
    level += (bytes[index / 8] >> index % 8 & 1) != 0 ? 1024 : -1024;
    levels.push_back(level);
  }
  EXPECT_GT(signal_over_noise(levels, tone(400, 25000)), 25);
  EXPECT_THAT(attempt(made::sound(33000, tone(9, 9)), "sample=dpcm").problem, HasSubstr("&rate="));
}

}  // namespace
}  // namespace byteyard::assets
