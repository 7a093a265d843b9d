#pragma once

#include <cstddef>
#include <cstdint>

namespace byteyard::bass {

// Bounds the time, memory and stack of a pass, whatever its source says. A step is about the work
// of one short statement. Passing a bound throws a Fatal.
class Budget {
 public:
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
  static constexpr std::int64_t most_steps = 1'000'000;  // A fuzzer writes many endless loops.
#else
  static constexpr std::int64_t most_steps = 40'000'000;
#endif
  static constexpr int deepest_nesting = 1000;

  // What is slower than a statement, or keeps memory, costs more.
  static constexpr int steps_per_record = 16;  // A name, a parsed statement, a table row.
  static constexpr int steps_per_message = 200;
  static constexpr int steps_per_file_search = 500;
  static constexpr int text_bytes_per_step = 8;
  static constexpr int copied_bytes_per_step = 64;

  // A long source gets `extra` steps, so that only repetition can use the budget up.
  void refill(std::int64_t extra) {
    left_ = most_steps + extra;
  }

  void spend(std::uint64_t steps) {
    left_ -= static_cast<std::int64_t>(steps);
    if (left_ < 0) {
      run_out();
    }
  }
  void spend_on_text(std::size_t size) {
    spend(1 + size / text_bytes_per_step);
  }

  // Held by every recursive call that a source can deepen.
  class Nesting {
   public:
    explicit Nesting(Budget& budget) : budget_(budget) {
      if (budget_.depth_ == deepest_nesting) {
        too_deep();
      }
      ++budget_.depth_;
    }
    ~Nesting() { --budget_.depth_; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

   private:
    Budget& budget_;
  };

 private:
  [[noreturn]] static void run_out();
  [[noreturn]] static void too_deep();

  std::int64_t left_ = most_steps;
  int depth_ = 0;
};

}  // namespace byteyard::bass
