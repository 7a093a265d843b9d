#pragma once

#include "core/lang/language.h"

namespace byteyard::baslike {

const Language& language();

}  // namespace byteyard::baslike
