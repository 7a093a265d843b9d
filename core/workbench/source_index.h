#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/workbench/build.h"

// Questions about a built program in terms of its source, for the editor and the debugger.
namespace byteyard {

struct SourceSymbol {
  std::string name;  // As the source spells it.
  std::int64_t value = 0;
  std::optional<Location> definition;
};

// The first `most` of them.
std::vector<SourceSymbol> symbols_of(const Executable& executable, std::size_t most);
std::optional<std::int64_t> value_of_symbol(const Executable& executable, std::string_view name);

// Where the code of a line starts, each time that it was assembled. The line may be a macro's call.
std::vector<emu::Address> addresses_of_line(const Executable& executable, const std::string& path,
                                            int line);

}  // namespace byteyard
