#include "core/cli/keyboard.h"

#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <bit>
#include <cerrno>
#include <csignal>
#include <cstdint>
#include <utility>

namespace byteyard::cli {
namespace {

constexpr char control_d = 4;

// A signal handler can reach nothing but a global.
termios original_terminal;

void restore_terminal() {
  tcsetattr(STDIN_FILENO, TCSANOW, &original_terminal);
}

void restore_terminal_and_die(int signal_number) {
  restore_terminal();
  std::signal(signal_number, SIG_DFL);
  std::raise(signal_number);
}

// How many bytes at the end of `text` are only the start of a UTF-8 character.
std::size_t unfinished_length(const std::string& text) {
  for (std::size_t length = 1; length < 4 && length <= text.size(); ++length) {
    const auto byte = static_cast<std::uint8_t>(text[text.size() - length]);
    const auto leading_ones = static_cast<std::size_t>(std::countl_one(byte));
    if (leading_ones != 1) {
      return leading_ones > length ? length : 0;
    }
  }
  return 0;
}

}  // namespace

Keyboard::Keyboard() {
  if (tcgetattr(STDIN_FILENO, &original_terminal) != 0) {
    return;
  }
  // A job in the background would be stopped for touching the terminal.
  if (tcgetpgrp(STDIN_FILENO) != getpgrp()) {
    is_closed_ = true;
    return;
  }
  is_terminal_ = true;
  for (const int signal_number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE}) {
    std::signal(signal_number, restore_terminal_and_die);
  }
  termios settings = original_terminal;
  settings.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
  settings.c_cc[VMIN] = 1;
  settings.c_cc[VTIME] = 0;
  tcsetattr(STDIN_FILENO, TCSANOW, &settings);
}

Keyboard::~Keyboard() {
  if (is_terminal_) {
    restore_terminal();
  }
}

std::string Keyboard::read(bool wait) {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  if (is_closed_ || poll(&input, 1, wait ? -1 : 0) <= 0) {
    return {};
  }
  std::array<char, 256> buffer{};
  const ssize_t size = ::read(STDIN_FILENO, buffer.data(), buffer.size());
  if (size < 0 && (errno == EINTR || errno == EAGAIN)) {
    return {};
  }
  if (size <= 0 || (is_terminal_ && buffer[0] == control_d)) {
    is_closed_ = true;
    return std::exchange(pending_, {});
  }
  pending_.append(buffer.data(), static_cast<std::size_t>(size));
  const std::size_t whole = pending_.size() - unfinished_length(pending_);
  std::string text = pending_.substr(0, whole);
  pending_.erase(0, whole);
  return text;
}

}  // namespace byteyard::cli
