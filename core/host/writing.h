#pragma once

#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace byteyard::host {

class WriteError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Replaces the file whole, or throws a WriteError and leaves it as it was.
void write_file(const std::string& path, std::span<const std::uint8_t> bytes);
void write_file(const std::string& path, std::string_view text);

}  // namespace byteyard::host
