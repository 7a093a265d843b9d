#pragma once

#include <set>
#include <stdexcept>
#include <string>

#include "core/workbench/build.h"
#include "core/workbench/run.h"

namespace byteyard::asb_test {

inline Build build_source(const std::string& source, std::set<std::string> switches = {}) {
  MemoryFiles files;
  files.write("main.asb", source);
  return build("asb", files, {.main = "main.asb", .switches = std::move(switches)});
}

inline Run start(const std::string& source, std::set<std::string> switches = {}) {
  const Build result = build_source(source, std::move(switches));
  if (!result.executable) {
    throw std::runtime_error(render(result.diagnostics.front()));
  }
  return Run(result.executable);
}

// What the program prints, followed by its fault if it has one.
inline std::string output_of(const std::string& source, std::set<std::string> switches = {}) {
  Run run = start(source, std::move(switches));
  for (int frame = 0; frame < 1000 && run.is_alive(); ++frame) {
    run.machine().run_frame();
  }
  return run.machine().take_text() + (run.fault() ? render(*run.fault()) : "");
}

}  // namespace byteyard::asb_test
