#include "emu/cpc/video.h"

#include <algorithm>

#include "emu/cpc/colours.h"

namespace byteyard::emu::cpc {
namespace {

constexpr int bytes_in_character = 2;
constexpr int characters_in_block = 0x400;
// The Gate Array lets this much of an HSYNC pass before it changes mode and syncs the monitor.
constexpr int hsync_delay = 2;

}  // namespace

Video::Run Video::next_run() const {
  Run run{std::min(crtc.quiet_span(), monitor.characters_until_flyback())};
  if (crtc.hsync()) {
    if (crtc.hsync_age() < hsync_delay) {
      run.characters = std::min(run.characters, hsync_delay - crtc.hsync_age());
    }
  } else if (crtc.displays()) {
    // Address bits 10 and 11 are not wired, and the raster takes their place.
    const int bank = crtc.address() >> 12;
    const int within_block = crtc.address() % characters_in_block;
    run.characters = std::min(run.characters, characters_in_block - within_block);
    run.first_byte = bank << 14 | (crtc.raster() & 7) << 11 | within_block * bytes_in_character;
    run.byte_count = run.characters * bytes_in_character;
  }
  return run;
}

void Video::play(const Run& run, int characters, std::span<const Byte> ram) {
  notice_vsync();
  draw(run, characters, ram);

  const bool had_hsync = crtc.hsync();
  const bool delay_ends = had_hsync && crtc.hsync_age() + characters == hsync_delay;
  crtc.advance(characters);
  notice_vsync();
  if (delay_ends) {
    gate_array.latch_mode();
  }
  if (had_hsync && !crtc.hsync()) {
    gate_array.end_hsync();
  }
  monitor.advance(characters, delay_ends && crtc.hsync());
}

void Video::play_frame(std::span<const Byte> ram) {
  for (const auto frame = monitor.frames(); monitor.frames() == frame;) {
    const Run run = next_run();
    play(run, run.characters, ram);
  }
}

void Video::play_to_top_of_picture(std::span<const Byte> ram) {
  while (monitor.is_above_picture()) {
    const Run run = next_run();
    play(run, run.characters, ram);
  }
}

// A VSYNC begins with a row, or between two runs when R7 is written.
void Video::notice_vsync() {
  if (crtc.vsync() && !had_vsync_) {
    gate_array.begin_vsync();
    monitor.vsync();
  }
  had_vsync_ = crtc.vsync();
}

void Video::draw(const Run& run, int characters, std::span<const Byte> ram) {
  const auto [skipped, dots] = monitor.stretch(characters);
  if (dots.empty()) {
    return;
  }
  if (crtc.hsync() || gate_array.blanks()) {
    std::fill(dots.begin(), dots.end(), hardware_black);
  } else if (run.byte_count == 0) {
    std::fill(dots.begin(), dots.end(), gate_array.colour(GateArray::border_pen));
  } else {
    const Address first = run.first_byte + skipped * bytes_in_character;
    gate_array.draw(ram.subspan(first, dots.size() / GateArray::dots_in_byte), dots.data());
    monitor.note_source({skipped, dots}, first);
  }
}

}  // namespace byteyard::emu::cpc
