#include "core/lang/basm/messages.h"

#include <fmt/format.h>

namespace byteyard::basm {

std::string wrong_count(std::string_view name, int fewest, int most, int given) {
  std::string wanted = fmt::format("{} {} {}", fewest, most == fewest + 1 ? "or" : "to", most);
  if (most == any_number) {
    wanted = fmt::format("at least {}", fewest);
  } else if (most == fewest) {
    wanted = most == 0 ? "no" : std::to_string(most);
  }
  const bool is_singular = most == 1 || (most == any_number && fewest == 1);
  return fmt::format("{} takes {} argument{}, not {}", name, wanted, is_singular ? "" : "s", given);
}

}  // namespace byteyard::basm
