#include "emu/agon/vdp/shapes.h"

#include <cmath>
#include <cstdlib>
#include <utility>

namespace byteyard::emu::agon::shapes {
namespace {

struct Extent {
  int left = 1 << 30;
  int right = -(1 << 30);
};

Extent row_of(const Ellipse& shape, int y) {
  // The extra half makes the four ends flat instead of one dot wide.
  const double down = y - shape.centre.y;
  const double height = down / (shape.half_height + 0.5);
  if (std::abs(height) >= 1) {
    return {};
  }
  const auto half = static_cast<int>((shape.half_width + 0.5) * std::sqrt(1 - height * height));
  const int lean = shape.shear == 0 ? 0 : static_cast<int>(std::lround(down * shape.shear));
  const int middle = shape.centre.x + lean;
  return {middle - half, middle + half};
}

// Positive if `to` is less than half a turn anticlockwise of `from`, on a screen whose y runs down.
double turn(double from_x, double from_y, double to_x, double to_y) {
  return from_y * to_x - from_x * to_y;
}

bool is_in_slice(const Slice& slice, const Ellipse& shape, Point dot) {
  const auto [kind, start, end] = slice;
  const double x = dot.x - shape.centre.x;
  const double y = dot.y - shape.centre.y;
  if (kind == Slice::Kind::segment) {
    const double stretch = (shape.half_width + 0.5) / (shape.half_height + 0.5);
    const double end_y = end.y * stretch;
    const double length = std::sqrt(1.0 * end.x * end.x + end_y * end_y);
    const double scale = length == 0 ? 0 : shape.half_width / length;
    return turn(end.x * scale - start.x, end.y * scale - start.y, x - start.x, y - start.y) <= 0;
  }
  const bool is_after_start = turn(start.x, start.y, x, y) >= 0;
  const bool is_before_end = turn(x, y, end.x, end.y) >= 0;
  return turn(start.x, start.y, end.x, end.y) > 0 ? is_after_start && is_before_end
                                                  : is_after_start || is_before_end;
}

int divide_upwards(std::int64_t dividend, std::int64_t divisor) {
  return static_cast<int>(dividend / divisor + (dividend % divisor > 0 ? 1 : 0));
}

}  // namespace

void line(const Pen& pen, Point from, Point to, const LineStyle& style) {
  const std::int64_t across = to.x - from.x;
  const std::int64_t down = to.y - from.y;
  const std::int64_t steps = std::max(std::abs(across), std::abs(down));
  const auto share = [steps](std::int64_t whole, std::int64_t step) {
    const auto size =
        static_cast<int>((std::abs(whole) * step + steps / 2) / std::max<std::int64_t>(steps, 1));
    return whole < 0 ? -size : size;
  };
  const int thickness = style.thickness;
  const std::int64_t last = style.omits_last ? steps - 1 : steps;
  for (std::int64_t step = style.omits_first ? 1 : 0; step <= last; ++step) {
    ++pen.screen.work;
    if (style.pattern != nullptr && !style.pattern->next()) {
      continue;
    }
    const Point dot{from.x + share(across, step), from.y + share(down, step)};
    if (thickness <= 1) {
      pen.point(dot);
    } else if (std::abs(across) == steps) {
      pen.fill(Rectangle::at({dot.x, dot.y - thickness / 2}, 1, thickness));
    } else {
      pen.fill(Rectangle::at({dot.x - thickness / 2, dot.y}, thickness, 1));
    }
  }
}

void polygon(const Pen& pen, std::span<const Point> corners) {
  const auto [highest, lowest] = std::minmax_element(
      corners.begin(), corners.end(), [](Point one, Point other) { return one.y < other.y; });
  std::vector<int> crossings;
  for (int y = std::max(highest->y, pen.clip.top); y < lowest->y && y <= pen.clip.bottom; ++y) {
    crossings.clear();
    Point previous = corners.back();
    for (const Point corner : corners) {
      const Point upper = previous.y < corner.y ? previous : corner;
      const Point lower = previous.y < corner.y ? corner : previous;
      if (y >= upper.y && y < lower.y) {
        const std::int64_t run = std::int64_t{lower.x - upper.x} * (y - upper.y);
        crossings.push_back(upper.x + divide_upwards(run, lower.y - upper.y));
      }
      previous = corner;
    }
    std::sort(crossings.begin(), crossings.end());
    for (std::size_t index = 1; index < crossings.size(); index += 2) {
      pen.span(y, crossings[index - 1], crossings[index] - 1);
    }
    pen.screen.work += static_cast<int>(corners.size());
  }
}

void ellipse(const Pen& pen, const Ellipse& shape, bool filled, const Slice& slice) {
  const auto draw = [&](int y, int left, int right) {
    if (slice.kind == Slice::Kind::whole) {
      pen.span(y, left, right);
      return;
    }
    for (int x = std::max(left, pen.clip.left); x <= std::min(right, pen.clip.right); ++x) {
      ++pen.screen.work;
      if (is_in_slice(slice, shape, {x, y})) {
        pen.point({x, y});
      }
    }
  };
  const int reach_down = static_cast<int>(shape.half_height) + 1;
  const int bottom = std::min(shape.centre.y + reach_down, pen.clip.bottom);
  const int top = std::max(shape.centre.y - reach_down, pen.clip.top);
  Extent row = row_of(shape, top - 1);
  Extent below = row_of(shape, top);
  for (int y = top; y <= bottom; ++y) {
    const Extent above = std::exchange(row, std::exchange(below, row_of(shape, y + 1)));
    const Extent inside{std::max({row.left + 1, above.left, below.left}),
                        std::min({row.right - 1, above.right, below.right})};
    if (filled || inside.left > inside.right) {
      draw(y, row.left, row.right);
    } else {
      draw(y, row.left, inside.left - 1);
      draw(y, inside.right + 1, row.right);
    }
    pen.screen.work += 16;
  }
}

int reach(const Pen& pen, Point from, int step, Spread spread) {
  while (pen.clip.contains(from) && spread.covers(pen.screen.dot(from))) {
    from.x += step;
    ++pen.screen.work;
  }
  return from.x - step;
}

void flood(const Pen& pen, Point seed, Spread spread) {
  // The paint may leave a dot as the spread wants it, so the dots that are done are marked.
  const int width = pen.screen.mode().width;
  std::vector<bool> done(width * pen.screen.mode().height);
  pen.screen.work += static_cast<int>(done.size() / 64);
  const auto is_open = [&](Point dot) {
    return pen.clip.contains(dot) && !done[dot.y * width + dot.x] &&
           spread.covers(pen.screen.dot(dot));
  };
  for (std::vector<Point> seeds{seed}; !seeds.empty();) {
    const Point start = seeds.back();
    seeds.pop_back();
    if (!is_open(start)) {
      continue;
    }
    Extent run{start.x, start.x};
    while (is_open({run.left - 1, start.y})) {
      --run.left;
    }
    while (is_open({run.right + 1, start.y})) {
      ++run.right;
    }
    for (int x = run.left; x <= run.right; ++x) {
      done[start.y * width + x] = true;
      for (const int y : {start.y - 1, start.y + 1}) {
        if (is_open({x, y}) && (x == run.left || !is_open({x - 1, y}))) {
          seeds.push_back({x, y});
        }
      }
    }
    pen.span(start.y, run.left, run.right);
    pen.screen.work += 4 * (run.right - run.left + 1);
  }
}

}  // namespace byteyard::emu::agon::shapes
