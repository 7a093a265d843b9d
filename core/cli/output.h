#pragma once

#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>

#include "core/source/files.h"

namespace byteyard::cli {

// The command line asks for something that cannot be done.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Replaces the file whole, or throws a UsageError and leaves it as it was.
void write_file(const std::string& path, std::span<const std::uint8_t> bytes);
void write_file(const std::string& path, std::string_view text);

}  // namespace byteyard::cli
