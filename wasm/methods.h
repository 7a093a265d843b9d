#pragma once

#include <emscripten/bind.h>

#include "core/session/session.h"
#include "wasm/values.h"

namespace byteyard::wasm {

// A JavaScript `Workbench` is a Session, and core.d.ts describes its calls. Before the first start
// there is no machine: commands then do nothing, and answers are empty.
class Methods {
 public:
  explicit Methods(const emscripten::class_<Session>& type) : type_(type) {}

  // `method` is a function, or a lambda with no captures, whose first parameter is the session.
  template <typename Lambda>
  void add(const char* name, Lambda method) const {
    type_.function(name, +method);
  }

 private:
  const emscripten::class_<Session>& type_;
};

void bind_building(const Methods& methods);
void bind_running(const Methods& methods);
void bind_debugging(const Methods& methods);
void bind_handover(const Methods& methods);
void bind_inspection(const Methods& methods);
void bind_assistance(const Methods& methods);

}  // namespace byteyard::wasm
