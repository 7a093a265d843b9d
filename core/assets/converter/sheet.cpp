#include "core/assets/converter/sheet.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/assets/converter/refusal.h"

namespace byteyard::assets {
namespace {

constexpr int most_frames = 1 << 16;

Area region_of(const Query& query, const Picture& picture) {
  const std::vector<int> given = query.numbers("region", ',');
  if (given.empty()) {
    return {0, 0, picture.width, picture.height};
  }
  const Area region{given[0], given[1], given[2], given[3]};
  if (region.width == 0 || region.height == 0 || region.width > picture.width - region.left ||
      region.height > picture.height - region.top) {
    throw Refusal{fmt::format("a region of {}x{} at {},{} is no part of its {}x{} pixels",
                              region.width, region.height, region.left, region.top, picture.width,
                              picture.height)};
  }
  return region;
}

std::vector<Area> frames_of(const Query& query, Area region) {
  const std::vector<int> size = query.numbers("frames", 'x');
  if (size.empty() && query.has("frame")) {
    throw Refusal{"&frame needs &frames, which gives their size"};
  }
  const int width = size.empty() ? region.width : size[0];
  const int height = size.empty() ? region.height : size[1];
  if (width == 0 || height == 0 || region.width % width != 0 || region.height % height != 0) {
    throw Refusal{fmt::format("{}x{} pixels cannot be cut into frames of {}x{}", region.width,
                              region.height, width, height)};
  }
  if (region.width / width * (region.height / height) > most_frames) {
    throw Refusal{fmt::format("a sheet has at most {} frames", most_frames)};
  }
  std::vector<Area> frames;
  for (int top = region.top; top < region.bottom(); top += height) {
    for (int left = region.left; left < region.right(); left += width) {
      frames.push_back({left, top, width, height});
    }
  }
  if (const auto only = query.number("frame", 0, static_cast<int>(frames.size()) - 1)) {
    return {frames[*only]};
  }
  return frames;
}

}  // namespace

Sheet::Sheet(const Query& query, const Request& request)
    : query_(query),
      request_(request),
      picture_(read_png(request.file)),
      frames_(frames_of(query, region_of(query, picture_))),
      work_(picture_.pixels.size()) {}

void Sheet::require_multiple(int across, int down, std::string_view what) const {
  const Area& frame = frames_.front();
  const bool is_width = frame.width % across != 0;
  if (is_width || frame.height % down != 0) {
    const std::string_view part = query_.has("frames")   ? "a frame"
                                  : query_.has("region") ? "the region"
                                                         : "it";
    throw Refusal{fmt::format("{} is {}x{}, and {} a {} that is a multiple of {}", part,
                              frame.width, frame.height, what, is_width ? "width" : "height",
                              is_width ? across : down)};
  }
}

std::vector<Colour> Sheet::shared_palette(int count) {
  try {
    const Picture other = read_png(request_.colours);
    work_ += other.pixels.size();
    std::vector<Colour> palette = number_colours(other, query_.has("nearest")).palette;
    palette.resize(std::min<std::size_t>(palette.size(), count));
    return palette;
  } catch (const Refusal& refusal) {
    throw Refusal{"in the file of its colours, " + refusal.problem};
  }
}

void Sheet::number_pixels(int count, std::string_view what) {
  const bool rounds = query_.has("nearest");
  if (query_.has("colours")) {
    numbering_ = match_colours(picture_, shared_palette(count), rounds);
    work_ += rounds ? picture_.pixels.size() * (numbering_.palette.size() / 16) : 0;
  } else {
    numbering_ = number_colours(picture_, rounds);
  }
  for (const Area& frame : frames_) {
    for (int y = frame.top; y < frame.bottom(); ++y) {
      for (int x = frame.left; x < frame.right(); ++x) {
        if (number_at(x, y) >= count) {
          refuse_pixel({x, y}, fault_of(x, y, count, what));
        }
      }
    }
  }
}

std::string Sheet::fault_of(int x, int y, int count, std::string_view what) const {
  const int number = number_at(x, y);
  const std::string colour = describe_colour(colour_at(x, y));
  switch (number) {
    case Numbering::translucent: return "is partly transparent; &nearest rounds that";
    case Numbering::unmatched:
      return fmt::format("is {}, which the {} shared colours lack; &nearest takes the nearest",
                         colour, numbering_.palette.size());
    case Numbering::too_late:
      return fmt::format("is {}, and comes after {} other colours", colour, most_colours);
    default:
      return fmt::format("has colour {} ({}), and {} has only 0 to {}", number, colour, what,
                         count - 1);
  }
}

void Sheet::refuse_pixel(Point pixel, std::string_view fault) {
  throw Refusal{fmt::format("the pixel at {},{} {}", pixel.x, pixel.y, fault), pixel};
}

std::string Sheet::describe_frames() const {
  const std::string size = fmt::format("{}x{}", frames_.front().width, frames_.front().height);
  return frames_.size() == 1 ? size : fmt::format("{} frames of {}", frames_.size(), size);
}

Conversion Sheet::finish(Bytes bytes, std::string summary) const {
  return {.bytes = std::move(bytes), .summary = std::move(summary), .work = work_};
}

}  // namespace byteyard::assets
