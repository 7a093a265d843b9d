// Another project's use of the core: builds a program that needs a bundled library, and runs it.

#include <iostream>

#include "core/workbench/build.h"
#include "core/workbench/run.h"

int main() {
  byteyard::MemoryFiles files;
  files.write("main.bs", R"(
import "lib/startup.i"
main() { puts("42"); }
)");
  const byteyard::Build result = byteyard::build("bsimple", files, {.main = "main.bs"});
  for (const byteyard::Diagnostic& diagnostic : result.diagnostics) {
    std::cerr << byteyard::render(diagnostic);
  }
  if (!result.executable) {
    return 1;
  }
  byteyard::Run run(result.executable);
  while (run.is_alive()) {
    run.machine().run_frame();
  }
  std::cout << run.machine().take_text();
  return run.machine().registers().empty() ? 1 : 0;
}
