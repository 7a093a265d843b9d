#pragma once

#include <string>

namespace byteyard::emu::asb {

// Thrown by the operation at fault, and caught by the processor, which knows where it is.
struct RunError {
  std::string message;
};

}  // namespace byteyard::emu::asb
