#pragma once

#include <stdexcept>

namespace byteyard::cpc {

// A file that cannot be read as what it should be, or content that its format cannot hold.
class FormatError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace byteyard::cpc
