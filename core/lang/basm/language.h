#pragma once

#include "core/lang/language.h"

namespace byteyard::basm {

const Language& language();

}  // namespace byteyard::basm
