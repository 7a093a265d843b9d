#include "core/host/watching.h"

#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>
#include <thread>

namespace byteyard::host {
namespace {

using namespace std::chrono_literals;

constexpr std::chrono::nanoseconds clock_tick = 10ms;
constexpr std::chrono::nanoseconds shortest_rest = 10ms;
// Looking takes at most this share of a processor, however many files there are.
constexpr int rests_for_a_look = 20;
// A file that is written without end must not hold the others back.
constexpr int most_settling_ticks = 20;

std::chrono::nanoseconds time_of_change(const struct stat& status) {
#ifdef __APPLE__
  const timespec& time = status.st_ctimespec;
#else
  const timespec& time = status.st_ctim;
#endif
  return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
}

void settle(const Look& look, std::string latest) {
  for (int ticks = 0; ticks < most_settling_ticks; ++ticks) {
    std::this_thread::sleep_for(clock_tick);
    std::string next = look();
    if (next == latest) {
      return;
    }
    latest = std::move(next);
  }
}

}  // namespace

FileState state_of(const std::filesystem::path& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) {
    return {};
  }
  return {
      static_cast<std::uintmax_t>(status.st_size),
      fmt::format("{:x}-{:x}-{:x}", status.st_ino, status.st_size, time_of_change(status).count())};
}

void wait_for_next_tick(const std::filesystem::path& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) == 0) {
    const auto age = std::chrono::system_clock::now().time_since_epoch() - time_of_change(status);
    // A shared disk's clock may be ahead of this one.
    if (age > -clock_tick && age < clock_tick) {
      std::this_thread::sleep_for(clock_tick - age);
    }
  }
}

bool wait_for_change(const Look& look, const std::string& known,
                     const std::function<bool()>& goes_on) {
  using Clock = std::chrono::steady_clock;
  while (goes_on()) {
    const Clock::time_point start = Clock::now();
    if (std::string latest = look(); latest != known) {
      settle(look, std::move(latest));
      return true;
    }
    const std::chrono::nanoseconds cost = Clock::now() - start;
    std::this_thread::sleep_for(std::max(shortest_rest, cost * rests_for_a_look));
  }
  return false;
}

}  // namespace byteyard::host
