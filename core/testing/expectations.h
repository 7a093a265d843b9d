#pragma once

#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "core/testing/comments.h"

// `=> WORD TEXT` in a comment. docs/testing.md says what each word means.
namespace byteyard::testing {

inline constexpr std::string_view arrow = "=>";

enum class Kind {
  // What is checked.
  bytes,
  prints,
  contains,
  error,
  warning,
  holds,
  memory,
  cycles,
  screenshot,
  picture,
  // How it is built and run.
  dialect,
  arguments,
  frames,
  at,
  type,
  press,
  release,
  pad,
  // These count only at a comment's opening, so that the same words in prose stay prose.
  program,
  language,
  machine,
  define,
  include,
  // A word that opens a comment and is none of these: likely a slip.
  unknown,
};

struct Expectation {
  Kind kind = Kind::unknown;
  std::string word;
  std::string text;
  Comment comment;
  std::size_t begin = 0;  // From the arrow to the end of the text, in the comment's line.
  std::size_t end = 0;
};

using Expectations = std::vector<Expectation>;

// An expectation that makes no sense.
class BadExpectation : public std::runtime_error {
 public:
  BadExpectation(Expectation where, const std::string& message)
      : std::runtime_error(message), expectation(std::move(where)) {}

  Expectation expectation;
};

Expectations read_expectations(std::string_view source, const Syntax& syntax);
Expectations of_kinds(const Expectations& all, std::initializer_list<Kind> kinds);
// Throws a BadExpectation at an unknown word, or at the second of what there can be only one.
void check_words(const Expectations& all);

// Whether `text` would read back the same from the expectation's comment.
bool can_hold(const Expectation& expectation, std::string_view text);

std::string_view trim_end(std::string_view text);
std::vector<std::string> split_words(std::string_view text);
// A decimal number that is part of the expectation. Throws a BadExpectation.
std::uint64_t read_count(const Expectation& expectation, std::string_view digits);

}  // namespace byteyard::testing
