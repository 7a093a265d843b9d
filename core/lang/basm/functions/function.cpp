#include "core/lang/basm/functions/function.h"

#include <fmt/format.h>

#include "core/lang/basm/failure.h"
#include "core/lang/basm/word_list.h"

namespace byteyard::basm {
namespace {

const KeywordIndex<Function>& index() {
  static const KeywordIndex<Function> instance = {list_functions(), machine_functions(),
                                                  mathematical_functions(), matrix_functions(),
                                                  string_functions()};
  return instance;
}

}  // namespace

const Function* find_function(std::string_view lower) {
  return index().find(lower);
}

std::vector<std::string_view> function_names() {
  return index().names();
}

std::size_t checked_index(const Value& index, std::size_t length, std::string_view what) {
  const std::int32_t number = index.to_integer();
  if (length == 0) {
    throw Failure(fmt::format("there is no {} {}: it is empty", what, number));
  }
  if (number < 0 || static_cast<std::size_t>(number) >= length) {
    throw Failure(
        fmt::format("there is no {} {}: they run from 0 to {}", what, number, length - 1));
  }
  return static_cast<std::size_t>(number);
}

std::size_t checked_length(const Value& length) {
  const std::int32_t number = length.to_integer();
  if (number < 0) {
    throw Failure(fmt::format("a length cannot be {}", number));
  }
  check_size(static_cast<std::uint64_t>(number));
  return static_cast<std::size_t>(number);
}

}  // namespace byteyard::basm
