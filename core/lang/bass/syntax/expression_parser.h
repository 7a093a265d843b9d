#pragma once

#include <string_view>
#include <vector>

#include "core/lang/bass/syntax/tree.h"

namespace byteyard::bass {

Expression& parse_expression(std::string_view text, const ParseContext& context);

std::vector<std::string_view> function_names();

}  // namespace byteyard::bass
