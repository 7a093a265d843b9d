#pragma once

#include <optional>
#include <string>

#include "core/assets/conversion.h"

namespace byteyard::assets {

// Ends a conversion. Its words follow "cannot convert 'FILE': ".
struct Refusal {
  std::string problem;
  std::optional<Point> pixel;
};

}  // namespace byteyard::assets
