#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "core/lang/language.h"
#include "core/testing/expectations.h"
#include "emu/storage.h"

namespace byteyard::testing {

// One program and what is expected of it.
struct Test {
  std::string name;
  std::string file;  // What it was found in. A Markdown file may hold many.
  int first_line = 1;
  std::string language;
  BuildOptions options;
  std::string arguments;
  std::shared_ptr<const Files> files;
  std::shared_ptr<const emu::Storage> card;
  Expectations expectations;
  std::map<int, std::string> margins;  // What Markdown puts before each line.
  bool is_block = false;
  bool is_packed = false;  // In a link or a zip, which --update leaves alone.
  std::string problem;     // Why it cannot be tried at all.
};

struct Failure {
  Diagnostic diagnostic;
  std::string details;  // Such as a diff.
};

// What an expectation should say instead: nothing, one text, or several in a row.
struct Rewrite {
  Expectation expectation;
  std::vector<std::string> texts;
};

struct Outcome {
  std::vector<Failure> failures;
  // What --update would do.
  std::vector<Rewrite> rewrites;
  std::vector<OutputFile> screenshots;
  double seconds = 0;
};

// Collects one test's outcome, with each place as it is in the file that the user sees.
class Verdict {
 public:
  explicit Verdict(const Test& test) : test_(test) {}

  void fail(const Expectation& where, std::string_view message, std::string details = {});
  void fail(std::string_view message, std::string details = {});
  void fail(Diagnostic diagnostic);

  const Test& test() const { return test_; }
  Outcome& outcome() { return outcome_; }

 private:
  void add_margin(std::optional<Location>& location) const;

  const Test& test_;
  Outcome outcome_;
};

std::string render(const Failure& failure);

}  // namespace byteyard::testing
