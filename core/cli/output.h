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

// 8-bit RGB.
Bytes encode_png(const emu::Picture& picture);

}  // namespace byteyard::cli
