#include "core/cli/interruption.h"

namespace byteyard::cli {
namespace {

// A signal handler can reach nothing but a global.
volatile std::sig_atomic_t noted_signal = 0;

void note_signal(int number) {
  noted_signal = number;
}

}  // namespace

Interruption::Interruption() {
  // Without SA_RESTART, so that it also ends a wait for input or for a full pipe.
  struct sigaction noting {};
  noting.sa_handler = note_signal;
  for (std::size_t index = 0; index < numbers.size(); ++index) {
    sigaction(numbers[index], nullptr, &before_[index]);
    if (before_[index].sa_handler != SIG_IGN) {
      sigaction(numbers[index], &noting, nullptr);
    }
  }
}

Interruption::~Interruption() {
  for (std::size_t index = 0; index < numbers.size(); ++index) {
    sigaction(numbers[index], &before_[index], nullptr);
  }
  if (has_come()) {
    std::raise(noted_signal);
  }
}

bool Interruption::has_come() {
  return noted_signal != 0;
}

}  // namespace byteyard::cli
