#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace byteyard::cli {

enum class ExitCode { success = 0, program_fault = 1, wrong_command_line = 2 };

enum class Command { build, run, test, link, convert, serve };

inline constexpr const char* loopback = "127.0.0.1";
inline constexpr int usual_port = 8080;

// Plain strings only, so that a change to the core does not recompile CLI11.
struct Arguments {
  Command command = Command::build;
  std::string file;
  std::string language;
  std::string dialect;
  std::string machine;
  std::string output;
  std::vector<std::string> exports;
  std::vector<std::string> include_folders;
  std::vector<std::string> definitions;
  bool strict = false;
  bool confine = false;
  bool watch = false;

  std::optional<std::uint64_t> frames;
  std::string screenshot;
  bool stats = false;
  std::string record;
  std::string replay;
  std::vector<std::string> program_arguments;

  std::vector<std::string> test_paths;
  bool update = false;
  bool verbose = false;
  std::string junit;
  unsigned jobs = 0;  // 0 for one a processor.
  double timeout_seconds = 60;

  std::string site_address;
  std::vector<std::string> extra_files;

  std::string site_folder;
  std::string root_folder;
  std::string host = loopback;
  std::optional<int> port;
};

// An exit code if there is nothing more to do: the help or the mistake has been printed.
std::variant<Arguments, ExitCode> parse_arguments(int count, const char* const* words);

}  // namespace byteyard::cli
