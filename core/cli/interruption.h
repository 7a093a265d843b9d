#pragma once

#include <array>
#include <csignal>

namespace byteyard::cli {

// While one lasts, Ctrl-C and the like are only noted, so that a run can stop tidily. The signal
// takes its course when this is destroyed.
class Interruption {
 public:
  Interruption();
  ~Interruption();
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;

  static bool has_come();

 private:
  static constexpr std::array numbers = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};

  std::array<struct sigaction, numbers.size()> before_{};
};

}  // namespace byteyard::cli
