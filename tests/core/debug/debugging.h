#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/debug/debugger.h"

namespace byteyard {

using Goal = Debugger::Goal;
using Past = Debugger::Past;
using Stop = Debugger::Stop;

class Debugging : public testing::Test {
 protected:
  void start(const char* language, const std::string& source) {
    MemoryFiles files;
    files.write("main", source);
    const Build result = build(language, files, {.main = "main"});
    if (!result.executable) {
      throw std::runtime_error(render(result.diagnostics.front()));
    }
    debugger.emplace(result.executable);
  }

  Stop run() {
    Stop stop = Stop::none;
    for (int frame = 0; frame < 50 && stop == Stop::none; ++frame) {
      stop = debugger->run_frame();
    }
    return stop;
  }

  Stop back(Past past, emu::Place place = 0) {
    debugger->look_for(past, place);
    Stop stop = Stop::none;
    while (stop == Stop::none) {
      stop = debugger->go_back();
    }
    return stop;
  }

  int line() const { return debugger->location().value_or(Location()).line; }

  emu::Place place_of(const char* expression) const {
    return debugger->machine().peek(debugger->evaluate(expression)).value().place.value();
  }

  std::vector<int> lines_after(std::initializer_list<Goal> goals) {
    std::vector<int> lines;
    for (const Goal goal : goals) {
      debugger->set_goal(goal);
      run();
      lines.push_back(line());
    }
    return lines;
  }

  std::optional<Debugger> debugger;
};

}  // namespace byteyard
