#include "core/lang/bass/budget.h"

#include <fmt/format.h>

#include "core/lang/bass/failure.h"

namespace byteyard::bass {

void Budget::run_out() {
  throw Fatal(fmt::format("the build takes more than {} million steps; does a loop never end?",
                          most_steps / 1'000'000));
}

void Budget::too_deep() {
  throw Fatal(fmt::format("this nests more than {} deep", deepest_nesting));
}

}  // namespace byteyard::bass
