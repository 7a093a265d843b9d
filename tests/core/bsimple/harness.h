#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "core/lang/language.h"
#include "emu/machine.h"

namespace byteyard::bsimple {

inline const std::string all_imports = R"(import "lib/startup.i"
import "lib/stdlib.i"
import "lib/files.i"
import "lib/printer.i"
import "lib/arcade.i"
import "lib/assets.i"
)";

// A build of `main.bs`.
struct Built {
  explicit Built(const std::string& source, const std::set<std::string>& switches = {},
                 const std::map<std::string, std::string>& other_files = {});

  // A machine with the program loaded, and the build's files on its card.
  std::unique_ptr<emu::Machine> start(const std::string& arguments = {}) const;
  // What it prints. A test fails if it did not build, or does not end.
  std::string run(const std::string& arguments = {}) const;

  MemoryFiles files;
  SourceSet sources;
  Program program;
  std::vector<Diagnostic> errors;
  std::string messages;
};

}  // namespace byteyard::bsimple
