// What ten times the source costs `byteyard build`, as a whole process.
#include <benchmark/benchmark.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <limits>
#include <vector>

#include "tests/bench/native/shapes.h"
#include "tests/bench/native/suites.h"

namespace byteyard::bench {
namespace {

namespace fs = std::filesystem;

constexpr int most_lines = 100'000;
constexpr int process_rounds = 15;

struct Outcome {
  bool has_succeeded = false;
  double seconds = std::numeric_limits<double>::infinity();
};

Outcome run_quietly(std::vector<std::string> words) {
  std::vector<char*> pointers(words.size() + 1);
  std::transform(words.begin(), words.end(), pointers.begin(),
                 [](std::string& word) { return word.data(); });
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  pid_t child = 0;
  const int error = posix_spawnp(&child, pointers[0], &actions, nullptr, pointers.data(), nullptr);
  posix_spawn_file_actions_destroy(&actions);
  int status = 0;
  rusage usage{};
  if (error != 0 || wait4(child, &status, 0, &usage) < 0) {
    return {};
  }
  const auto in_seconds = [](timeval time) {
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
  };
  return {status == 0, in_seconds(usage.ru_utime) + in_seconds(usage.ru_stime)};
}

class ProcessTrial {
 public:
  ProcessTrial(const Shape& shape, int count)
      : path_(fs::temp_directory_path() / fmt::format("byteyard-{}-{}", getpid(), count)),
        words_{BYTEYARD_EXECUTABLE, "build", path_.string(), "--lang",
               std::string(shape.language)} {
    std::ofstream(path_) << shape.source(count);
  }
  ~ProcessTrial() {
    std::error_code ignored;
    fs::remove(path_, ignored);
  }
  ProcessTrial(const ProcessTrial&) = delete;
  ProcessTrial& operator=(const ProcessTrial&) = delete;

  void measure() {
    const Outcome latest = run_quietly(words_);
    best = {latest.has_succeeded, std::min(best.seconds, latest.seconds)};
  }

  // By GNU time, since a child's own peak starts at that of this large process. 0 without it.
  double peak_kilobytes() const {
    const std::string report = path_.string() + ".peak";
    std::vector<std::string> words = {"time", "--quiet", "--format=%M", "--output=" + report};
    words.insert(words.end(), words_.begin(), words_.end());
    run_quietly(words);
    double kilobytes = 0;
    std::ifstream(report) >> kilobytes;
    fs::remove(report);
    return kilobytes;
  }

  Outcome best;

 private:
  fs::path path_;
  std::vector<std::string> words_;
};

// The CPC's 64K, and BSimple's limit on a source, hold fewer lines than the others.
int largest_count(const Shape& shape) {
  const auto lines_of = [&](int count) {
    const std::string source = shape.source(count);
    return static_cast<int>(std::count(source.begin(), source.end(), '\n'));
  };
  const int count = most_lines / std::max(1, lines_of(2) - lines_of(1)) / 10 * 10;
  return shape.language == "basm" || shape.language == "bsimple" ? std::min(count, 20'000) : count;
}

void compare_processes(benchmark::State& state, const Shape& shape) {
  const int count = largest_count(shape);
  ProcessTrial small(shape, count / 10);
  ProcessTrial large(shape, count);
  // In turns, so that both meet the same load on the host.
  for ([[maybe_unused]] const auto turn : state) {
    small.measure();
    large.measure();
  }
  const double peak = large.peak_kilobytes();
  if (peak == 0 || large.best.has_succeeded == shape.has_errors()) {
    state.SkipWithError(peak == 0 ? "GNU time is missing" : "the build ended the wrong way");
    return;
  }
  state.counters["time_ratio"] = large.best.seconds / small.best.seconds;
  state.counters["memory_ratio"] = peak / small.peak_kilobytes();
  state.counters["large_ms"] = large.best.seconds * 1e3;
}

}  // namespace

void add_processes() {
  for (const Shape& shape : shapes()) {
    const std::string name = fmt::format("process/{}/{}", shape.language, shape.name);
    // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library's registry owns it.
    benchmark::RegisterBenchmark(name.c_str(), compare_processes, shape)
        ->Iterations(process_rounds);
  }
}

}  // namespace byteyard::bench
