#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/lang/bass/syntax/tree.h"

namespace byteyard::bass {

// `text` has its defines expanded, and must live as long as the result.
Statement& parse_statement(std::string_view text, const ParseContext& context);

// A list between commas. One more comma may end it.
std::span<Argument> parse_arguments(std::string_view text, const ParseContext& context);

// The dialect that has this keyword, if only one has it.
std::optional<Dialect> only_dialect_of(std::string_view word);

std::vector<std::string_view> keyword_names();

}  // namespace byteyard::bass
