#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/workbench/build.h"

// Questions about a built program in terms of its source, for the editor and the debugger.
namespace byteyard {

bool is_compiled(const Executable& executable);

// A symbol as the source spells it. Nothing for one that a compiler has made up.
std::optional<std::string_view> source_name(std::string_view name, bool is_compiled);
// Every name that the source can use, as the source spells it.
std::vector<Declaration> declarations_of(const Executable& executable);
std::optional<std::int64_t> value_of_symbol(const Executable& executable, std::string_view name);

// A statement and the macro calls that led to it, the outermost first. Includes are no part of it.
std::vector<Origin> calls_to(const SourceSet& sources, Origin origin);

// Whose code an entry is, by its place among the machine's processors. Nothing if the machine has
// no such processor. Data counts as the main one's.
std::optional<std::size_t> processor_of(const Executable& executable,
                                        const SourceMap::Entry& entry);
// Null if its processor is not emulated, or has none.
const isa::Decoder* decoder_of(const Executable& executable, const SourceMap::Entry& entry);

// Where the code of a line starts, each time that it was assembled. The line may be a macro's call.
std::vector<const SourceMap::Entry*> starts_of_line(const Executable& executable,
                                                    const std::string& path, int line);

// Empty if the program's image does not hold them.
std::span<const std::uint8_t> bytes_of(const Executable& executable, const SourceMap::Entry& entry);

// Finds a name for an address: the source's own, or else the hardware's.
class AddressNames {
 public:
  explicit AddressNames(const Executable& executable);

  // Empty if it has none.
  std::string_view find(std::uint32_t address) const;
  // As an assembler would take it.
  std::string text_of(const isa::Instruction& instruction) const;

 private:
  std::map<std::int64_t, std::string> names_;
};

}  // namespace byteyard
