#pragma once

#include <array>
#include <csignal>

#include "tests/core/cli/fixture.h"

namespace byteyard::cli {

// For a command that goes on until it is ended.
class Background : public CommandLine {
 protected:
  void TearDown() override {
    end();
    CommandLine::TearDown();
  }

  void launch(const std::string& arguments) {
    const std::string command = "cd '" + path_of("").string() +
                                "' && echo $$ && XDG_STATE_HOME=\"$PWD/state\" exec '" EXECUTABLE
                                "' " +
                                arguments + " 2>&1";
    output_ = popen(command.c_str(), "r");
    process_ = std::stoi(next_line());
  }

  void end() {
    if (output_ != nullptr) {
      kill(process_, SIGTERM);
      pclose(output_);
      output_ = nullptr;
    }
  }

  // Of standard output and standard error together. Empty once it has ended.
  std::string next_line() {
    // Only there to end a hang.
    constexpr unsigned patience_seconds = 120;
    std::array<char, 1000> line{};
    alarm(patience_seconds);
    const bool has_come = std::fgets(line.data(), line.size(), output_) != nullptr;
    alarm(0);
    return has_come ? line.data() : "";
  }

  // All lines up to and with the next that has `mark`.
  std::string lines_until(const std::string& mark) {
    std::string all;
    for (std::string line = next_line(); !line.empty(); line = next_line()) {
      all += line;
      if (line.find(mark) != std::string::npos) {
        break;
      }
    }
    return all;
  }

  // As many editors save, and in one step.
  void save_by_renaming(const std::string& name, const std::string& text) {
    write(".saving", text);
    fs::create_directories(path_of(name).parent_path());
    fs::rename(path_of(".saving"), path_of(name));
  }

 private:
  std::FILE* output_ = nullptr;
  pid_t process_ = 0;
};

}  // namespace byteyard::cli
