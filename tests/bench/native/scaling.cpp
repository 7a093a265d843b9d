// What ten times the source costs, in time and in memory.
#include <fmt/format.h>

#include <algorithm>
#include <ctime>
#include <limits>

#include "tests/bench/native/heap.h"
#include "tests/bench/native/project.h"
#include "tests/bench/native/shapes.h"
#include "tests/bench/native/suites.h"

namespace byteyard::bench {
namespace {

constexpr int small_count = 1'000;
constexpr int large_count = 10 * small_count;
constexpr int rounds = 7;

// The least that a build of one source has cost.
struct Trial {
  Project project;
  double seconds = std::numeric_limits<double>::infinity();
  double bytes = 0;

  Trial(const Shape& shape, int count, bool is_for_editor)
      : project(project_of(shape.language, shape.source(count))) {
    project.options.is_for_editor = is_for_editor;
  }

  void measure() {
    const std::clock_t start = std::clock();
    bytes = static_cast<double>(peak_heap_of([&] { project.build(); }));
    seconds = std::min(seconds, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
};

void compare_sizes(benchmark::State& state, const Shape& shape, bool is_for_editor) {
  Trial small(shape, small_count, is_for_editor);
  Trial large(shape, large_count, is_for_editor);
  const Build build = large.project.build();
  if (shape.has_errors() && build.executable != nullptr) {
    state.SkipWithError("the source was meant to fail");
    return;
  }
  if (!shape.has_errors() && !is_built(state, build)) {
    return;
  }
  // In turns, so that both meet the same load on the host.
  for ([[maybe_unused]] const auto turn : state) {
    small.measure();
    large.measure();
  }
  state.counters["time_ratio"] = large.seconds / small.seconds;
  state.counters["memory_ratio"] = large.bytes / small.bytes;
  state.counters["peak_MB"] = large.bytes / 1e6;
}

}  // namespace

void add_scaling() {
  for (const Shape& shape : shapes()) {
    for (const bool is_for_editor : {false, true}) {
      const std::string name = fmt::format("scaling/{}/{}/{}", shape.language, shape.name,
                                           is_for_editor ? "editor" : "plain");
      // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library's registry owns it.
      benchmark::RegisterBenchmark(name.c_str(), compare_sizes, shape, is_for_editor)
          ->Iterations(rounds);
    }
  }
}

}  // namespace byteyard::bench
