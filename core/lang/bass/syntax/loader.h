#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/lang/bass/syntax/lines.h"
#include "core/lang/language.h"

namespace byteyard::bass {

// Every statement of a build, with each `include` replaced by its file and the braces matched.
std::vector<Line> load_lines(const BuildContext& context, Arena& arena);

// Where a statement at `from` looks for `path`, in order.
std::vector<std::string> search_paths(const BuildContext& context, Span from,
                                      std::string_view path);

}  // namespace byteyard::bass
