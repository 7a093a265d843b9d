#pragma once

#include <emscripten/bind.h>

#include "core/assistant/assistant.h"
#include "core/debug/debugger.h"
#include "wasm/values.h"

namespace byteyard::wasm {

// What one JavaScript `Workbench` holds. core.d.ts describes its calls. Before the first start
// there is no machine: commands then do nothing, and answers are empty.
struct Workbench {
  MemoryFiles files;

  // Of the last build, good or not.
  std::shared_ptr<const Executable> attempt;
  std::optional<Assistant> assistant;

  // Of the last good build.
  std::shared_ptr<const Executable> executable;
  std::vector<Export> exports;
  RunOptions run_options;

  std::optional<Debugger> run;
  std::optional<AddressNames> address_names;
  Output output;
};

class Methods {
 public:
  explicit Methods(const emscripten::class_<Workbench>& type) : type_(type) {}

  // `method` is a function, or a lambda with no captures, whose first parameter is the workbench.
  template <typename Lambda>
  void add(const char* name, Lambda method) const {
    type_.function(name, +method);
  }

 private:
  const emscripten::class_<Workbench>& type_;
};

void bind_building(const Methods& methods);
void bind_running(const Methods& methods);
void bind_debugging(const Methods& methods);
void bind_inspection(const Methods& methods);
void bind_assistance(const Methods& methods);

}  // namespace byteyard::wasm
