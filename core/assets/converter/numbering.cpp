#include "core/assets/converter/numbering.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <optional>

#include "core/source/flat_map.h"

namespace byteyard::assets {
namespace {

using NumbersByColour = FlatMap<std::uint32_t, std::uint16_t>;

// A photograph has millions, and the search for the nearest is then no quicker for a table.
constexpr std::size_t most_colours_remembered = 1 << 16;

// All transparent pixels are one colour.
Colour settled(Colour colour, bool rounds) {
  if (rounds) {
    colour.alpha = colour.alpha < 128 ? 0 : Colour::opaque;
  }
  return colour.alpha == 0 ? Colour{} : colour;
}

// `choose` is asked about an opaque colour, and mostly once.
template <typename Choose>
std::vector<std::uint16_t> numbers_of(const Picture& picture, bool rounds, Choose choose) {
  std::vector<std::uint16_t> numbers(picture.pixels.size());
  NumbersByColour known;
  std::size_t known_count = 0;
  for (std::size_t place = 0; place < numbers.size(); ++place) {
    const Colour colour = settled(picture.pixels[place], rounds);
    if (colour.alpha != Colour::opaque) {
      numbers[place] = colour.alpha == 0 ? 0 : Numbering::translucent;
    } else if (const std::uint16_t* number = known.find(colour.packed())) {
      numbers[place] = *number;
    } else {
      numbers[place] = choose(colour);
      if (known_count++ < most_colours_remembered) {
        known.add(colour.packed(), numbers[place]);
      }
    }
  }
  return numbers;
}

}  // namespace

Numbering number_colours(const Picture& picture, bool rounds) {
  if (!picture.palette.empty()) {
    return {picture.palette, {picture.indices.begin(), picture.indices.end()}, false};
  }
  std::vector<Colour> palette;
  if (std::any_of(picture.pixels.begin(), picture.pixels.end(),
                  [&](Colour colour) { return settled(colour, rounds).alpha == 0; })) {
    palette.emplace_back();
  }
  std::vector<std::uint16_t> numbers = numbers_of(picture, rounds, [&](Colour colour) {
    const auto number = static_cast<std::uint16_t>(palette.size());
    if (number < Numbering::too_late) {
      palette.push_back(colour);
    }
    return number;
  });
  return {std::move(palette), std::move(numbers)};
}

Numbering match_colours(const Picture& picture, std::vector<Colour> palette, bool rounds) {
  NumbersByColour exact;
  for (std::size_t number = 0; number < palette.size(); ++number) {
    exact.add(palette[number].packed(), static_cast<std::uint16_t>(number));
  }
  std::vector<std::uint16_t> numbers =
      numbers_of(picture, rounds, [&](Colour colour) -> std::uint16_t {
        if (const std::uint16_t* number = exact.find(colour.packed())) {
          return *number;
        }
        return rounds ? nearest_colour(colour, palette) : Numbering::unmatched;
      });
  // Where a palette has one colour twice, an index that means it in both files stays.
  for (std::size_t place = 0; place < picture.indices.size(); ++place) {
    const std::uint8_t index = picture.indices[place];
    if (index < palette.size() && palette[index] == picture.pixels[place]) {
      numbers[place] = index;
    }
  }
  return {std::move(palette), std::move(numbers)};
}

int nearest_colour(Colour colour, std::span<const Colour> palette) {
  int nearest = 0;
  int least = std::numeric_limits<int>::max();
  for (int number = 0; number < std::ssize(palette); ++number) {
    const Colour other = palette[number];
    const int red = colour.red - other.red;
    const int green = colour.green - other.green;
    const int blue = colour.blue - other.blue;
    // The eye is keenest for green.
    const int distance = 3 * red * red + 4 * green * green + 2 * blue * blue;
    if (other.alpha != 0 && distance < least) {
      least = distance;
      nearest = number;
    }
  }
  return nearest;
}

std::string describe_colour(Colour colour) {
  return fmt::format("#{:02X}{:02X}{:02X}", colour.red, colour.green, colour.blue);
}

}  // namespace byteyard::assets
