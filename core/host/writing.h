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

// Renaming would replace such a file all the same.
bool is_read_only(const std::string& path);
// Throws a WriteError if it is.
void require_writable(const std::string& path);

// Replaces the file whole, or throws a WriteError and leaves it as it was.
void write_file(const std::string& path, std::span<const std::uint8_t> bytes);
void write_file(const std::string& path, std::string_view text);

}  // namespace byteyard::host
