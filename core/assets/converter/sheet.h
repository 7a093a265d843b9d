#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/assets/converter/numbering.h"
#include "core/assets/converter/query.h"

namespace byteyard::assets {

struct Area {
  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;

  int right() const { return left + width; }
  int bottom() const { return top + height; }
};

// A picture as the options that its forms share have it: cut into frames, with numbered colours.
// Whatever does not fit throws a Refusal.
class Sheet {
 public:
  Sheet(const Query& query, const Request& request);

  const Picture& picture() const { return picture_; }
  // All of one size, in reading order. Without `&frames`, the region or the whole picture.
  const std::vector<Area>& frames() const { return frames_; }
  void require_multiple(int across, int down, std::string_view what) const;

  // Every pixel of the frames must get a number below `count`. `what` is that which has so few.
  void number_pixels(int count, std::string_view what);
  const Numbering& numbering() const { return numbering_; }
  int number_at(int x, int y) const { return numbering_.numbers[y * picture_.width + x]; }
  Colour colour_at(int x, int y) const { return picture_.pixels[y * picture_.width + x]; }

  [[noreturn]] static void refuse_pixel(Point pixel, std::string_view fault);

  // "16x24", or "4 frames of 16x24".
  std::string describe_frames() const;
  Conversion finish(Bytes bytes, std::string summary) const;

 private:
  std::vector<Colour> shared_palette(int count);
  std::string fault_of(int x, int y, int count, std::string_view what) const;

  const Query& query_;
  const Request& request_;
  Picture picture_;
  std::vector<Area> frames_;
  Numbering numbering_;
  std::uint32_t work_;
};

}  // namespace byteyard::assets
