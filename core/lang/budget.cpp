#include "core/lang/budget.h"

#include <fmt/format.h>

namespace byteyard {

void Budget::run_out() const {
  throw Fatal(fmt::format(fmt::runtime(limits_.out_of_steps), most_steps_ / 1'000'000));
}

void Budget::too_deep(Span span, ExpansionId expansion) const {
  throw Fatal(fmt::format(fmt::runtime(limits_.too_deep), limits_.deepest_nesting),
              {span, expansion});
}

}  // namespace byteyard
