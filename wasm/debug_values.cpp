#include "wasm/debug_values.h"

#include "core/source/text.h"

namespace byteyard::wasm {

val stop_value(Debugger::Stop stop) {
  switch (stop) {
    case Debugger::Stop::goal: return to_value("goal");
    case Debugger::Stop::breakpoint: return to_value("breakpoint");
    case Debugger::Stop::watch: return to_value("watch");
    case Debugger::Stop::beginning: return to_value("beginning");
    case Debugger::Stop::none: break;
  }
  return val::null();
}

val profile_value(const std::vector<LineCost>& costs) {
  val array = val::array();
  for (const auto& [path, line, cycles] : costs) {
    array.call<void>(
        "push",
        object({{"path", to_value(path)}, {"line", val(line)}, {"cycles", number(cycles)}}));
  }
  return array;
}

val history_value(const Timeline& timeline) {
  return object({{"firstFrame", number(timeline.earliest().frames)},
                 {"lastFrame", number(timeline.last_frame())}});
}

val evaluation_value(const Debugger& debugger, const std::string& expression) {
  try {
    return val(static_cast<double>(debugger.evaluate(expression)));
  } catch (const ExpressionError& error) {
    return to_value(printable(error.what()));
  }
}

std::vector<Breakpoint> read_breakpoints(const val& list) {
  std::vector<Breakpoint> breakpoints;
  for (const val& item : emscripten::vecFromJSArray<val>(list)) {
    breakpoints.push_back({item["path"].as<std::string>(), item["line"].as<int>(),
                           item["condition"].as<std::string>()});
  }
  return breakpoints;
}

Debugger::Goal read_goal(const std::string& name) {
  using Goal = Debugger::Goal;
  return name == "into"   ? Goal::next_line
         : name == "over" ? Goal::next_line_here
         : name == "out"  ? Goal::caller
                          : Goal::none;
}

Debugger::Past read_past(const std::string& name) {
  using Past = Debugger::Past;
  return name == "line"         ? Past::line
         : name == "breakpoint" ? Past::breakpoint
         : name == "change"     ? Past::change
                                : Past::instruction;
}

}  // namespace byteyard::wasm
