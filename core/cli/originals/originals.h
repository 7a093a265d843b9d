#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/cli/arguments.h"

// Commands that take the flags of a language's original tool, so that makefiles keep working. Each
// is `byteyard NAME ...`, or the executable under a link called NAME.
namespace byteyard::cli {

// These tools spell long flags with one dash and attach values as they please, which CLI11 does
// not.
class Words {
 public:
  explicit Words(std::vector<std::string> words) : words_(std::move(words)) {}

  // Whether `-Ifolder` is `-I folder`.
  bool attaches_values = false;

  bool are_left() const { return next_ < words_.size(); }
  // Takes the next word if it is one of `spellings`.
  bool flag(std::initializer_list<std::string_view> spellings);
  // The same for an option, with its value: the word after it, or what follows `=`.
  std::optional<std::string> option(std::initializer_list<std::string_view> spellings);
  // The same for one or more flags of a letter each, such as `-ts`. Gives the letters.
  std::optional<std::string> letters(std::string_view allowed);
  // Takes the next word as a file. Throws a UsageError if it is a flag.
  std::string operand();

 private:
  std::vector<std::string> words_;
  std::size_t next_ = 0;
};

struct OriginalCommand {
  std::string_view name;
  ExitCode (*run)(Words& words);
};

std::span<const OriginalCommand> original_commands();

// Nothing if the command line is for none of them.
std::optional<ExitCode> run_as_original(int count, const char* const* words);

ExitCode run_as_asb(Words& words);
ExitCode run_as_basm(Words& words);
ExitCode run_as_bass(Words& words);
ExitCode run_as_bsc(Words& words);
ExitCode run_as_ez80asm(Words& words);

}  // namespace byteyard::cli
