// How long a picture or a sound takes to convert, from its file's bytes and with no cache.
#include <benchmark/benchmark.h>

#include <cmath>
#include <random>

#include "core/assets/converter/converter.h"
#include "tests/bench/native/suites.h"
#include "tests/core/assets/makers.h"

namespace byteyard::bench {
namespace {

void time_conversion(benchmark::State& state, const std::string& query, const Bytes& file) {
  if (const std::string problem = assets::convert({query, file}).problem; !problem.empty()) {
    state.SkipWithError(problem.c_str());
    return;
  }
  for ([[maybe_unused]] const auto turn : state) {
    benchmark::DoNotOptimize(assets::convert({query, file}));
  }
}

void add_conversion(const std::string& kind, const std::string& query, const std::string& file) {
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library's registry owns it.
  benchmark::RegisterBenchmark(("convert/" + kind + "/" + query).c_str(), time_conversion, query,
                               Bytes(file.begin(), file.end()));
}

}  // namespace

// Noise is the worst case: it does not compress, and no tile repeats.
void add_conversions() {
  std::minstd_rand random;
  const auto pen = [&](int /*x*/, int /*y*/) { return static_cast<int>(random() >> 8 & 3); };
  const std::string indexed = assets::made::indexed(320, 200, pen);
  const std::string true_colour =
      assets::made::true_colour(320, 200, [&](int x, int y) { return pen(x, y) * 0x5500 + 0xFF; });
  for (const char* query : {"screen=cpc1", "tiles=snes4", "map=snes4", "bitmap=rgba2222"}) {
    add_conversion("indexed", query, indexed);
    add_conversion("true-colour", query, true_colour);
  }
  const std::string second = assets::made::sound(
      32000, [&](int index) { return 20000 * std::sin(index / 9.0) + random() % 2000; }, 32000);
  add_conversion("second", "sample=brr", second);
  add_conversion("second", "sample=pcm8&rate=16000", second);
}

}  // namespace byteyard::bench
