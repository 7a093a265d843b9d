#include "core/cli/originals/originals.h"

#include <array>

#include "core/cli/usage_error.h"
#include "core/source/path.h"

namespace byteyard::cli {

bool Words::flag(std::initializer_list<std::string_view> spellings) {
  for (const std::string_view spelling : spellings) {
    if (words_[next_] == spelling) {
      ++next_;
      return true;
    }
  }
  return false;
}

std::optional<std::string> Words::option(std::initializer_list<std::string_view> spellings) {
  const std::string word = words_[next_];
  for (const std::string_view spelling : spellings) {
    const bool is_short = spelling.size() == 2;
    if (word.size() > spelling.size() && word.starts_with(spelling) &&
        (word[spelling.size()] == '=' || (is_short && attaches_values))) {
      ++next_;
      return word.substr(spelling.size() + (word[spelling.size()] == '=' ? 1 : 0));
    }
  }
  if (!flag(spellings)) {
    return std::nullopt;
  }
  if (!are_left()) {
    throw UsageError(word + " needs a value");
  }
  return words_[next_++];
}

std::optional<std::string> Words::letters(std::string_view allowed) {
  const std::string& word = words_[next_];
  if (word.size() < 2 || word.front() != '-' ||
      word.find_first_not_of(allowed, 1) != std::string::npos) {
    return std::nullopt;
  }
  return words_[next_++].substr(1);
}

std::string Words::operand() {
  if (words_[next_].starts_with('-')) {
    throw UsageError("unknown option " + words_[next_]);
  }
  return words_[next_++];
}

std::span<const OriginalCommand> original_commands() {
  static constexpr std::array all = {
      OriginalCommand{"asb", run_as_asb},         OriginalCommand{"basm", run_as_basm},
      OriginalCommand{"bass", run_as_bass},       OriginalCommand{"bsc", run_as_bsc},
      OriginalCommand{"ez80asm", run_as_ez80asm},
  };
  return all;
}

std::optional<ExitCode> run_as_original(int count, const char* const* words) {
  for (int position = 0; position < 2 && position < count; ++position) {
    const std::string_view word = words[position];
    const std::string_view name = position == 0 ? word.substr(folder_of(word).size()) : word;
    for (const OriginalCommand& command : original_commands()) {
      if (command.name == name) {
        Words rest({words + position + 1, words + count});
        return command.run(rest);
      }
    }
  }
  return std::nullopt;
}

}  // namespace byteyard::cli
