#pragma once

#include <benchmark/benchmark.h>

#include <string>
#include <string_view>

#include "core/workbench/build.h"

namespace byteyard::bench {

// Files in memory, so that no benchmark times the disk.
struct Project {
  std::string language;
  MemoryFiles files;
  BuildOptions options;

  Build build() const { return byteyard::build(language, files, options); }
};

Project project_of(std::string_view language, std::string_view source);
// A folder of web/examples.
Project example(std::string_view name, std::string_view language, std::string_view main);

// `pattern` for each number below `count`. In it, `<n>` is that number, `<byte>` its low byte,
// and `<far>` another of the numbers, well away from it.
std::string repeated(std::string_view pattern, int count);

// Fails the benchmark if the build has failed.
bool is_built(benchmark::State& state, const Build& build);

}  // namespace byteyard::bench
