#pragma once

#include <string>
#include <vector>

#include "core/lang/baslike/words.h"
#include "core/program/program.h"

namespace byteyard::baslike {

Program compile(const std::vector<Word>& words, Diagnostics& diagnostics);

std::vector<std::string> op_names();

}  // namespace byteyard::baslike
