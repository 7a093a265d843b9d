#include <benchmark/benchmark.h>

#include "tests/bench/native/heap.h"
#include "tests/bench/native/suites.h"

int main(int count, char** arguments) {
  benchmark::Initialize(&count, arguments);
  if (benchmark::ReportUnrecognizedArguments(count, arguments)) {
    return 2;
  }
  byteyard::bench::keep_freed_memory();
  byteyard::bench::add_builds();
  byteyard::bench::add_conversions();
  byteyard::bench::add_runs();
  byteyard::bench::add_scaling();
  byteyard::bench::add_processes();
  benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
