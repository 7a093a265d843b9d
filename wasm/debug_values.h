#pragma once

#include <string>
#include <vector>

#include "core/workbench/debugger.h"
#include "wasm/values.h"

// The debugger's types to and from the JavaScript values that core.d.ts describes.
namespace byteyard::wasm {

val stop_value(Debugger::Stop stop);
val profile_value(const std::vector<LineCost>& costs);
val history_value(const Timeline& timeline);
val evaluation_value(const Debugger& debugger, const std::string& expression);

std::vector<Breakpoint> read_breakpoints(const val& list);
Debugger::Goal read_goal(const std::string& name);
Debugger::Past read_past(const std::string& name);

}  // namespace byteyard::wasm
