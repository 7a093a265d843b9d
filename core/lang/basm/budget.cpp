#include "core/lang/basm/budget.h"

#include <fmt/format.h>

#include "core/lang/basm/failure.h"

namespace byteyard::basm {

void Budget::run_out() {
  throw Overrun(
      fmt::format("the build stopped at its limit of {} million steps; is a loop endless?",
                  most_steps / 1'000'000));
}

void Budget::too_deep() {
  throw Overrun(fmt::format(
      "nested more than {} deep; does a macro, function or include use itself without end?",
      deepest_nesting));
}

}  // namespace byteyard::basm
