#pragma once

#include "core/assets/conversion.h"

namespace byteyard::assets {

// Whatever the bytes and the query are, it returns, and gives the same on every host.
Conversion convert(const Request& request);

}  // namespace byteyard::assets
