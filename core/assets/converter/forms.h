#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "core/assets/converter/query.h"

namespace byteyard::assets {

FormMaker make_tiles;
FormMaker make_map;
FormMaker make_attributes;
FormMaker make_palette;
FormMaker make_screen;
FormMaker make_sprite;
FormMaker make_bitmap;
FormMaker make_sample;

// The lowest byte first.
void append_number(Bytes& bytes, std::size_t number, int size);
// "1 tile", "2 tiles".
std::string count_of(std::size_t count, std::string_view noun);

}  // namespace byteyard::assets
