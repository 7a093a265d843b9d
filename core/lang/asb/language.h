#pragma once

#include "core/lang/language.h"

namespace byteyard::asb {

const Language& language();

}  // namespace byteyard::asb
