#pragma once

#include "core/lang/language.h"

namespace byteyard::bass {

const Language& language();

}  // namespace byteyard::bass
