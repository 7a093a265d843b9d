#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>

#include "emu/cpc/types.h"
#include "emu/inspection.h"

namespace byteyard::emu::cpc {

// The beam and what it has drawn. Like a real monitor, this one heeds a sync only when a sweep is
// nearly over, and without one it sweeps by itself, a little slowly, until it meets one again.
class Monitor {
 public:
  static constexpr int width = 768;
  static constexpr int height = 272;
  static constexpr int dots_in_character = 16;

  // The part of the next few characters that lands on the glass.
  struct Stretch {
    int skipped_characters = 0;
    std::span<Byte> dots;
  };

  Stretch stretch(int characters);
  // The stretch that is being drawn shows RAM from `first_byte` on.
  void note_source(const Stretch& drawn, Place first_byte);
  std::optional<Place> source_of(int x, int y) const;
  int characters_until_flyback() const { return longest_line - column_; }
  void advance(int characters, bool ends_in_hsync);
  void vsync() { has_vsync_ = true; }

  std::uint64_t frames() const { return frames_; }
  // Whether the latest frame was ended by a sync.
  bool is_locked() const { return is_locked_; }
  bool is_above_picture() const { return line_ < first_line; }
  // Hardware colours, by rows.
  std::span<const Byte> dots() const { return dots_; }

 private:
  // Counted from the syncs. They put the firmware's screen at x 64, y 37.
  static constexpr int first_column = 12;
  static constexpr int end_column = first_column + width / dots_in_character;
  static constexpr int first_line = 34;
  static constexpr int longest_line = 66;
  static constexpr int shortest_frame = 240;
  static constexpr int longest_frame = 352;

  // The part of a row that shows RAM.
  struct Source {
    int first_dot = 0;
    int end_dot = 0;
    Place first_byte = 0;
  };

  void end_line();

  int column_ = 0;
  int line_ = 0;
  bool has_vsync_ = false;
  bool is_locked_ = false;
  std::uint64_t frames_ = 0;
  std::array<Source, height> sources_{};
  std::array<Byte, width * height> dots_{};
};

}  // namespace byteyard::emu::cpc
