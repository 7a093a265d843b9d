#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <string>
#include <string_view>
#include <utility>

#include "core/source/source_set.h"

namespace byteyard {

// Ends a build: a limit was passed, or nothing that follows would make sense.
struct Fatal : std::exception {
  explicit Fatal(std::string text, Origin place = {}) : message(std::move(text)), origin(place) {}

  std::string message;
  Origin origin;           // If empty, whoever catches it knows the place.
  bool has_chain = false;  // A catcher has added the calls that led there.
};

// A language's bounds, in its own words. `{}` stands for the number.
struct Limits {
  int deepest_nesting = 0;
  std::string_view too_deep;
  std::string_view out_of_steps;  // The number is in millions.
};

// Bounds the time, memory and stack of a build, whatever its source says. A step is about the work
// of one short statement. Passing a bound throws a Fatal.
class Budget {
 public:
  // What is slower than a statement, or keeps memory, costs more.
  static constexpr int steps_per_message = 200;
  static constexpr int bytes_per_step = 8;

  // A language with no loops needs no steps: the length of its text bounds its time.
  explicit Budget(const Limits& limits, std::int64_t most_steps = 0)
      : left_(most_steps),
        levels_left_(limits.deepest_nesting),
        most_steps_(most_steps),
        limits_(limits) {}

  void spend(std::uint64_t steps) {
    left_ -= static_cast<std::int64_t>(steps);
    if (left_ < 0) {
      run_out();
    }
  }
  void spend_on_text(std::size_t size) { spend(1 + size / bytes_per_step); }

  // A long source gets `extra` steps, so that only repetition can use the budget up.
  void refill(std::int64_t extra) { left_ = most_steps_ + extra; }

  // Held by every recursive call that a source can deepen.
  class Nesting {
   public:
    explicit Nesting(Budget& budget, Origin place = {}) : budget_(budget) {
      if (budget_.levels_left_ == 0) {
        budget_.too_deep(place.span, place.expansion);
      }
      --budget_.levels_left_;
    }
    ~Nesting() { ++budget_.levels_left_; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

   private:
    Budget& budget_;
  };

 private:
  [[noreturn]] void run_out() const;
  [[noreturn]] void too_deep(Span span, ExpansionId expansion) const;

  std::int64_t left_;
  int levels_left_;
  std::int64_t most_steps_;
  Limits limits_;
};

}  // namespace byteyard
