#include "core/cli/testing/test_command.h"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <filesystem>
#include <thread>

#include "core/cli/actions.h"
#include "core/cli/testing/discovery.h"
#include "core/cli/testing/junit.h"
#include "core/cli/testing/update.h"
#include "core/cli/usage_error.h"
#include "core/cli/watch.h"
#include "core/host/writing.h"
#include "core/source/path.h"
#include "core/source/text.h"
#include "core/testing/trial.h"

namespace byteyard::cli {
namespace {

using namespace testing;

Outcome try_test(const Test& test, double timeout_seconds) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point start = Clock::now();
  const auto seconds = [&] { return std::chrono::duration<double>(Clock::now() - start).count(); };
  Trial trial(test);
  while (trial.advance(1)) {
    if (seconds() > timeout_seconds) {
      trial.break_off(fmt::format("the time budget of {} s ran out at frame {}; --timeout sets it",
                                  timeout_seconds, trial.frames()));
    }
  }
  Outcome outcome = trial.take_outcome();
  outcome.seconds = seconds();
  return outcome;
}

std::vector<Outcome> try_all(const std::vector<Test>& tests, const Arguments& arguments) {
  std::vector<Outcome> outcomes(tests.size());
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t index = next++; index < tests.size(); index = next++) {
      outcomes[index] = try_test(tests[index], arguments.timeout_seconds);
    }
  };
  const std::size_t jobs =
      arguments.jobs > 0 ? arguments.jobs : std::thread::hardware_concurrency();
  std::vector<std::thread> helpers;
  while (helpers.size() + 1 < std::min(jobs, tests.size())) {
    helpers.emplace_back(work);
  }
  work();
  for (std::thread& helper : helpers) {
    helper.join();
  }
  return outcomes;
}

// True if all have passed.
bool report(const std::vector<Test>& tests, const std::vector<Outcome>& outcomes,
            const Arguments& arguments) {
  std::size_t failed = 0;
  std::size_t unchecked = 0;
  bool can_update = false;
  for (std::size_t index = 0; index < tests.size(); ++index) {
    const Test& test = tests[index];
    const Outcome& outcome = outcomes[index];
    if (outcome.failures.empty()) {
      unchecked += test.expectations.empty() ? 1 : 0;
      if (arguments.verbose) {
        fmt::print("ok   {}\n", printable(test.name));
      }
      continue;
    }
    ++failed;
    can_update |= !test.is_packed && !(outcome.rewrites.empty() && outcome.screenshots.empty());
    fmt::print("FAIL {}\n", printable(test.name));
    for (const Failure& failure : outcome.failures) {
      fmt::print("{}", render(failure));
    }
    fmt::print("\n");
  }
  if (can_update && !arguments.update) {
    fmt::print("If the new results are right, --update writes them in.\n");
  }
  fmt::print("{} passed{}, {} failed\n", tests.size() - failed,
             unchecked > 0 ? fmt::format(" ({} with no expectation)", unchecked) : "", failed);
  return failed == 0;
}

// In `test --junit *.asm` the report's name is forgotten, and the first source stands in its place.
void require_report(const std::string& path) {
  const std::string old = decode_text(DiskFiles().read(path).value_or(Bytes()));
  std::error_code ignored;
  if (!old.empty() && !old.starts_with('<') && extension_of(path) != ".xml" &&
      !path.starts_with("/dev/") && std::filesystem::exists(path, ignored)) {
    throw UsageError(fmt::format("--junit would replace '{}', which is no report", path));
  }
  host::require_writable(path);
}

// Any source in a folder may become a test.
std::string look_for_tests(const std::string& word) {
  std::error_code ignored;
  if (!std::filesystem::is_directory(word, ignored)) {
    return host::state_of(word).stamp;
  }
  try {
    std::string all = "folder";
    for (const std::string& path : possible_tests_in(word)) {
      all.append(path).append(host::state_of(path).stamp);
    }
    return all;
  } catch (const std::exception& error) {
    return error.what();
  }
}

// `watch` is null without --watch.
ExitCode test_once(const Arguments& arguments, Watch* watch) {
  std::vector<Test> tests = find_tests(arguments);
  for (Test& test : tests) {
    if (watch != nullptr && !test.is_packed) {
      test.files = watch->watching(test.files);
      test.card = watch->watching(test.card, std::string(folder_of(test.file)));
    }
  }
  for (const Test& test : tests) {
    require_distinct(arguments.junit, test.file);
  }
  require_report(arguments.junit);
  std::vector<Outcome> outcomes = try_all(tests, arguments);
  if (arguments.update) {
    const std::vector<std::string> written = update(tests, outcomes);
    for (const std::string& path : written) {
      fmt::print("updated {}\n", printable(path));
    }
    // What is reported is how the files now stand.
    if (!written.empty()) {
      tests = find_tests(arguments);
      outcomes = try_all(tests, arguments);
    }
  }
  const bool have_all_passed = !tests.empty() && report(tests, outcomes, arguments);
  if (tests.empty()) {
    print_now(stderr,
              "byteyard: error: no test was found; a test is a source with an expectation such as "
              "'=> prints 42' in a comment, or a Markdown block marked with a language\n");
  }
  if (!arguments.junit.empty()) {
    host::write_file(arguments.junit, junit_report(tests, outcomes));
  }
  return have_all_passed ? ExitCode::success : ExitCode::program_fault;
}

}  // namespace

ExitCode run_tests(const Arguments& arguments) {
  if (!arguments.program_arguments.empty()) {
    throw UsageError("a test takes its arguments from '=> arguments' in a comment");
  }
  if (!arguments.watch) {
    return test_once(arguments, nullptr);
  }
  repeat_on_saves([&](Watch& watch) {
    for (const std::string& word : arguments.test_paths) {
      watch.add("tests in " + word, [word] { return look_for_tests(word); });
    }
    return test_once(arguments, &watch);
  });
}

}  // namespace byteyard::cli
