#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/ez80asm/labels.h"

namespace byteyard::ez80asm {

// `$F`, `#F`, `0xF`, `Fh`, `%1`, `0b1`, `1b` or decimal, cut to 32 bits. Nothing if it is none.
std::optional<std::int32_t> read_number(std::string_view word);

// A value that may have to wait for a label further down. There is no precedence: operators apply
// from left to right, and `[ ]` groups.
class Expression {
 public:
  Expression() = default;
  // Throws a Failure. `here` is the value of `$`.
  Expression(Piece text, Labels& labels, std::int32_t here);

  std::size_t size() const { return steps_.size(); }
  Span span() const { return span_; }
  bool is_ready() const { return missing() == nullptr; }
  // Throws a Failure that names the first unknown label, with `advice` after it. Empty is 0.
  std::int32_t value(std::string_view advice = "") const;

 private:
  // In postfix order. A step with no sign is a label or a number.
  struct Step {
    char sign = 0;
    std::int32_t number = 0;
    const Label* label = nullptr;
    std::string name;
    Span span;
  };
  class Reader;

  const Step* missing() const;

  std::vector<Step> steps_;
  Span span_;
};

}  // namespace byteyard::ez80asm
