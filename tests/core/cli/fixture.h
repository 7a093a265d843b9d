#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace byteyard::cli {

namespace fs = std::filesystem;

inline const std::string agon_imports = "import \"lib/startup.i\"\nimport \"lib/files.i\"\n";

// Runs the real executable in a folder of its own.
class CommandLine : public testing::Test {
 protected:
  void SetUp() override { fs::create_directories(folder_); }
  void TearDown() override { fs::remove_all(folder_); }

  void write(const std::string& name, const std::string& text) {
    fs::create_directories((folder_ / name).parent_path());
    std::ofstream(folder_ / name, std::ios::binary) << text;
  }

  std::string read(const std::string& name) {
    std::ostringstream text;
    text << std::ifstream(folder_ / name, std::ios::binary).rdbuf();
    return text.str();
  }

  bool exists(const std::string& name) { return fs::exists(folder_ / name); }
  fs::path path_of(const std::string& name) const { return folder_ / name; }

  int byteyard(const std::string& arguments, const std::string& input = "") {
    return shell("'" EXECUTABLE "' " + arguments, input);
  }

  int shell(const std::string& line, const std::string& input = "") {
    write("stdin", input);
    const std::string command =
        "cd '" + folder_.string() + "' && (" + line + ") <stdin >stdout 2>stderr";
    const int status = std::system(command.c_str());
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }

 private:
  fs::path folder_ = fs::temp_directory_path() / ("byteyard-test-" + std::to_string(getpid()));
};

}  // namespace byteyard::cli
