#pragma once

#include <span>

#include "core/lang/bass/assembler/assembly.h"

// `output`, `insert`, `delete` and `copy`.
namespace byteyard::bass {

void open_output(Assembly& assembly, std::span<const Argument> arguments);
void insert_file(Assembly& assembly, std::span<Argument> arguments);
void delete_file(Assembly& assembly, const Argument& name);
void copy_bytes(Assembly& assembly, std::span<Argument> arguments);

}  // namespace byteyard::bass
