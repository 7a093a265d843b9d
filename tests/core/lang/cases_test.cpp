// Runs each source file in the folder named after a language. Its comments say what to expect:
//   => bytes 3e 05      the output, in the order of the comments
//   => prints TEXT      a line printed by the build or the run, likewise
//   => error TEXT       an error on this line, from the build or the run, with TEXT in it
//   => warning TEXT
//   => dialect NAME
// Any message that is not expected fails the case. A case that expects printing is also run.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "core/workbench/build.h"
#include "core/workbench/catalog.h"
#include "core/workbench/run.h"

namespace byteyard {
namespace {

namespace fs = std::filesystem;

constexpr int most_frames = 100;

struct Message {
  int line;
  Severity severity;
  std::string text;
};

struct Expectations {
  std::string dialect;
  std::string bytes;
  std::string printed;
  std::vector<Message> messages;

  void add(int line, const std::string& kind, const std::string& text) {
    if (kind == "bytes") {
      bytes += text + " ";
    } else if (kind == "prints") {
      printed += text + "\n";
    } else if (kind == "dialect") {
      dialect = text;
    } else {
      ASSERT_TRUE(kind == "error" || kind == "warning") << "line " << line << ": " << kind;
      messages.push_back({line, kind == "error" ? Severity::error : Severity::warning, text});
    }
  }
};

Expectations read_expectations(const fs::path& path) {
  Expectations expected;
  std::ifstream stream(path);
  std::string line;
  for (int number = 1; std::getline(stream, line); ++number) {
    if (line.find("(=> ") != std::string::npos) {
      line.pop_back();
    }
    for (std::size_t begin = line.find("=> "); begin != std::string::npos;) {
      const std::size_t end = line.find(" => ", begin);
      const std::string item = line.substr(0, end).substr(begin + 3);
      expected.add(number, item.substr(0, item.find(' ')), item.substr(item.find(' ') + 1));
      begin = end == std::string::npos ? end : end + 1;
    }
  }
  return expected;
}

void check_messages(const std::vector<Diagnostic>& diagnostics, std::vector<Message> expected) {
  for (const Diagnostic& diagnostic : diagnostics) {
    const auto match = std::find_if(expected.begin(), expected.end(), [&](const Message& message) {
      return diagnostic.location && diagnostic.location->line == message.line &&
             diagnostic.severity == message.severity &&
             diagnostic.message.find(message.text) != std::string::npos;
    });
    if (match == expected.end()) {
      ADD_FAILURE() << "unexpected: " << render(diagnostic);
    } else {
      expected.erase(match);
    }
  }
  for (const Message& message : expected) {
    ADD_FAILURE() << "missing on line " << message.line << ": " << message.text;
  }
}

void run_to_the_end(Build& result) {
  byteyard::Run run(result.executable);
  for (int frame = 0; frame < most_frames && run.is_alive(); ++frame) {
    run.machine().run_frame();
  }
  EXPECT_FALSE(run.is_alive());
  result.printed = run.machine().take_text();
  if (!result.printed.empty() && result.printed.back() != '\n') {
    result.printed += '\n';
  }
  if (const std::optional<Diagnostic> fault = run.fault()) {
    result.diagnostics.push_back(*fault);
  }
}

class Case : public testing::TestWithParam<fs::path> {};

TEST_P(Case, Holds) {
  const fs::path& path = GetParam();
  const Expectations expected = read_expectations(path);
  ASSERT_FALSE(expected.bytes.empty() && expected.printed.empty() && expected.messages.empty());

  Build result = build(path.parent_path().filename().string(), DiskFiles(),
                       {.main = path.string(), .dialect = expected.dialect});
  if (!expected.bytes.empty()) {
    std::string bytes;
    for (const std::uint8_t byte :
         result.executable ? result.executable->program.output : Bytes()) {
      bytes += fmt::format("{:02x} ", byte);
    }
    EXPECT_EQ(bytes, expected.bytes);
  } else if (result.executable && result.printed.empty()) {
    run_to_the_end(result);
  }
  EXPECT_EQ(result.printed, expected.printed);
  check_messages(result.diagnostics, expected.messages);
}

std::vector<fs::path> find_cases() {
  std::vector<fs::path> paths;
  for (const Language* language : languages()) {
    for (const auto& entry : fs::directory_iterator(fs::path(CASES_FOLDER) / language->info().id)) {
      if (entry.is_regular_file()) {
        paths.push_back(entry.path());
      }
    }
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

INSTANTIATE_TEST_SUITE_P(Languages, Case, testing::ValuesIn(find_cases()), [](const auto& info) {
  return info.param.parent_path().filename().string() + "_" + info.param.stem().string();
});

}  // namespace
}  // namespace byteyard
