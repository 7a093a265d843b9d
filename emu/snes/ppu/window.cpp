#include "emu/snes/ppu/window.h"

#include <algorithm>

namespace byteyard::emu::snes {
namespace {

constexpr std::uint16_t all_ones = 0xFFFF;

bool is_covered(const Settings& settings, const WindowUse& use, int x) {
  const auto is_in = [&](int number) {
    const Window& window = settings.windows[number];
    return use.enabled[number] && (x >= window.left && x <= window.right) != use.inverted[number];
  };
  const bool first = is_in(0);
  const bool second = is_in(1);
  switch (use.enabled[0] && use.enabled[1] ? use.logic : WindowUse::Logic::either) {
    case WindowUse::Logic::both: return first && second;
    case WindowUse::Logic::different: return first != second;
    case WindowUse::Logic::same: return first == second;
    default: return first || second;
  }
}

// The answer changes only at a window's edge, so each stretch between edges is asked once.
Mask make_mask(const Settings& settings, const WindowUse& use, bool inside) {
  const auto& [first, second] = settings.windows;
  std::array<int, 5> edges{first.left, first.right + 1, second.left, second.right + 1, line_width};
  std::sort(edges.begin(), edges.end());
  Mask mask;
  int start = 0;
  for (const int end : edges) {
    const std::uint16_t value = is_covered(settings, use, start) == inside ? all_ones : 0;
    std::fill(mask.begin() + start, mask.begin() + end, value);
    start = end;
  }
  return mask;
}

}  // namespace

Mask window_mask(const Settings& settings, int number) {
  return make_mask(settings, settings.window_uses[number], true);
}

Mask region_mask(const Settings& settings, Region region) {
  if (region == Region::inside || region == Region::outside) {
    const WindowUse& use = settings.window_uses[layer::colour_window];
    return make_mask(settings, use, region == Region::inside);
  }
  Mask mask;
  mask.fill(region == Region::everywhere ? all_ones : 0);
  return mask;
}

}  // namespace byteyard::emu::snes
