#pragma once

#include <string_view>

#include "core/lang/basm/assembler/assembly.h"

// A file is looked for beside the file that names it, beside the main file, in each -I folder and
// in the current folder. Both throw a Failure if it is in none of them.
namespace byteyard::basm {

const SourceFile& find_source(Assembly& assembly, std::string_view name, Span named_at);
std::span<const std::uint8_t> find_binary(Assembly& assembly, std::string_view name, Span named_at);

}  // namespace byteyard::basm
