// The form `palette`.

#include <fmt/format.h>

#include <algorithm>

#include "core/assets/converter/forms.h"
#include "core/assets/converter/hardware_colours.h"
#include "core/assets/converter/refusal.h"
#include "core/assets/converter/sheet.h"
#include "emu/cpc/colours.h"

namespace byteyard::assets {
namespace {

constexpr int gate_array_sets_colour = 0x40;
constexpr int shades = 4;

class PaletteWriter {
 public:
  PaletteWriter(const Sheet& sheet, const Query& query, std::vector<Colour> colours)
      : sheet_(sheet), query_(query), colours_(std::move(colours)) {}

  Bytes write() {
    const bool is_game_boy = query_.value() == "gb";
    for (int number = 0; number < std::ssize(colours_); number += is_game_boy ? shades : 1) {
      if (is_game_boy) {
        add_shades(number);
      } else {
        add_colour(number);
      }
    }
    return std::move(bytes_);
  }

 private:
  // A transparent colour is never seen.
  bool rounds(int number) const { return query_.has("nearest") || colours_[number].alpha == 0; }

  [[noreturn]] void refuse(int number, std::string_view fault) const {
    const std::string rest = fmt::format("is {}, which {}; &nearest takes the nearest",
                                         describe_colour(colours_[number]), fault);
    const std::vector<std::uint16_t>& numbers = sheet_.numbering().numbers;
    if (const auto use = std::find(numbers.begin(), numbers.end(), number); use != numbers.end()) {
      Sheet::refuse_pixel(sheet_.picture().place_of(use - numbers.begin()), rest);
    }
    throw Refusal{fmt::format("its unused colour {} {}", number, rest)};
  }

  int fitted(int number, std::optional<int> (*fit)(Colour, bool), std::string_view machine) const {
    const std::optional<int> result = fit(colours_[number], rounds(number));
    if (!result) {
      refuse(number, fmt::format("the {} lacks", machine));
    }
    return *result;
  }

  // For a machine whose colours have no exact values: two that differ must not become one.
  int kept_apart(int number, int result) {
    for (int other = number - number % shades; other < number; ++other) {
      if (results_[other] == result && colours_[other] != colours_[number] && !rounds(other) &&
          !rounds(number)) {
        refuse(number, fmt::format("would be the same as {}", describe_colour(colours_[other])));
      }
    }
    return results_[number] = result;
  }

  void add_colour(int number) {
    const auto [red, green, blue, alpha] = colours_[number];
    const std::string_view machine = query_.value();
    if (machine == "snes" || machine == "gbc") {
      append_number(bytes_, (blue >> 3) << 10 | (green >> 3) << 5 | red >> 3, 2);
    } else if (machine == "gg") {
      append_number(bytes_, (blue >> 4) << 8 | (green >> 4) << 4 | red >> 4, 2);
    } else if (machine == "sms") {
      append_number(bytes_, fitted(number, six_bit_colour, "Master System"), 1);
    } else if (machine == "nes") {
      append_number(bytes_, kept_apart(number, nearest_colour(colours_[number], nes_colours_)), 1);
    } else if (machine == "cpc") {
      const int ink = fitted(number, cpc_colour, "CPC");
      const int command = gate_array_sets_colour | emu::cpc::hardware_colours[ink];
      append_number(bytes_, query_.has("firmware") ? ink : command, 1);
    } else {
      bytes_.insert(bytes_.end(), {red, green, blue});
    }
  }

  // Four that differ in lightness take the four shades in order, whatever their tint.
  void add_shades(int first) {
    const int end = std::min(first + shades, static_cast<int>(colours_.size()));
    std::vector<int> levels;
    for (int number = first; number < end; ++number) {
      const int level = lightness_of(colours_[number]);
      if (colours_[number].alpha != 0 && std::count(levels.begin(), levels.end(), level) == 0) {
        levels.push_back(level);
      }
    }
    int byte = 0;
    for (int number = first; number < end; ++number) {
      const int level = colours_[number].alpha == 0 ? 255 : lightness_of(colours_[number]);
      const auto lighter = static_cast<int>(
          std::count_if(levels.begin(), levels.end(), [&](int other) { return other > level; }));
      const int shade = levels.size() == shades ? lighter : 3 - *two_bit_level(level, true);
      byte |= kept_apart(number, shade) << 2 * (number - first);
    }
    append_number(bytes_, byte, 1);
  }

  const Sheet& sheet_;
  const Query& query_;
  std::vector<Colour> colours_;
  std::array<Colour, 64> nes_colours_ = nes_colours();
  std::array<int, most_colours> results_{};
  Bytes bytes_;
};

}  // namespace

Conversion make_palette(const Query& query, const Request& request) {
  if (query.value() != "cpc") {
    query.forbid("firmware");
  }
  const std::optional<int> count = query.number("count", 1, most_colours);
  Sheet sheet(query, request);
  sheet.number_pixels(count.value_or(most_colours), "the palette");
  std::vector<Colour> colours = sheet.numbering().palette;
  colours.resize(count.value_or(static_cast<int>(colours.size())));
  return sheet.finish(PaletteWriter(sheet, query, colours).write(),
                      count_of(colours.size(), "colour"));
}

}  // namespace byteyard::assets
