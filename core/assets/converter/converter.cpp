// The one list of forms and options. Messages and the editor's completion are made from it.

#include "core/assets/converter/converter.h"

#include <fmt/format.h>

#include "core/assets/converter/forms.h"
#include "core/assets/converter/refusal.h"

namespace byteyard::assets {
namespace {

constexpr std::string_view tile_formats = "snes2 snes4 snes8 mode7 nes gb gbc sms";
constexpr std::string_view cpc_modes = "cpc0 cpc1 cpc2";
constexpr std::string_view map_options =
    "region frames frame colours nearest palettes noflip first first-palette priority";

constexpr Form all_forms[] = {
    {"tiles", tile_formats, "unique region frames frame rows colours nearest palettes noflip",
     "8x8 tiles", make_tiles},
    {"map", tile_formats, map_options, "Map entries for the unique tiles", make_map},
    {"attributes", "nes gbc", map_options, "What the map's own bytes lack", make_attributes},
    {"palette", "snes nes gb gbc sms gg cpc rgb", "count nearest firmware", "The colours",
     make_palette},
    {"screen", cpc_modes, "region frames frame colours nearest", "A 16K CPC screen", make_screen},
    {"sprite", cpc_modes, "region frames frame colours nearest mask", "Rows of CPC pixels",
     make_sprite},
    {"bitmap", "rgba2222 rgba8888 mono index8", "region frames frame colours nearest count header",
     "Rows of pixels, as for the Agon", make_bitmap},
    {"sample", "brr pcm8 dpcm", "rate loop header", "A sound, from a WAV", make_sample},
};

constexpr Option all_options[] = {
    {"region", "=X,Y,W,H", "Only this part of the picture"},
    {"frames", "=WxH", "Cut a sheet into frames of this size"},
    {"frame", "=N", "Only this frame, from 0"},
    {"rows", "", "Each frame's tiles in reading order"},
    {"colours", "=FILE", "Number the colours as another PNG does"},
    {"nearest", "", "Take the nearest colour where one does not fit"},
    {"count", "=N", "The number of colours"},
    {"unique", "", "Leave out tiles that repeat"},
    {"noflip", "", "A flipped tile is no repeat"},
    {"palettes", "=N", "Each tile uses one of this many palettes"},
    {"first", "=N", "The number of the first tile"},
    {"first-palette", "=N", "The number of the first palette"},
    {"priority", "", "Set each entry's priority bit"},
    {"firmware", "", "The CPC firmware's colour numbers"},
    {"mask", "", "A mask before each byte"},
    {"header", "", "Start with what a loader needs to know"},
    {"rate", "=N", "Resample to this many samples a second"},
    {"loop", "[=N]", "Loop from this sample, or as the WAV says"},
};

}  // namespace

std::span<const Form> forms() {
  return all_forms;
}

std::span<const Option> options() {
  return all_options;
}

void append_number(Bytes& bytes, std::size_t number, int size) {
  for (; size > 0; --size, number >>= 8) {
    bytes.push_back(static_cast<std::uint8_t>(number));
  }
}

std::string count_of(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

Conversion convert(const Request& request) {
  try {
    const Query query(request.query);
    return query.form().make(query, request);
  } catch (const Refusal& refusal) {
    return {.problem = refusal.problem, .pixel = refusal.pixel};
  }
}

}  // namespace byteyard::assets
