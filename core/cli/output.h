#pragma once

#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>

#include "core/source/files.h"
#include "emu/machine.h"

namespace byteyard::cli {

// The command line asks for something that cannot be done.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Replaces the file whole, or throws a UsageError and leaves it as it was.
void write_file(const std::string& path, std::span<const std::uint8_t> bytes);
void write_file(const std::string& path, std::string_view text);

// 8-bit RGB. A picture that is a multiple of `width` by `height` is averaged down; 0 keeps its
// size.
Bytes encode_png(const emu::Picture& picture, int width, int height);

}  // namespace byteyard::cli
