#pragma once

#include <span>

#include "core/lang/bass/assembler/assembly.h"

// The commands that write values: `db` and its kin, floats, `fill` and `map`.
namespace byteyard::bass {

void reset_data_commands(Assembly& assembly);
void set_data_command(Assembly& assembly, const DataCommand& command);

// False if the statement is not one of the current data commands.
bool try_data(Assembly& assembly, Statement& statement);

void write_floats(Assembly& assembly, std::span<const Argument> arguments, bool is_double);
void fill(Assembly& assembly, std::span<Argument> arguments);
void map_characters(Assembly& assembly, std::span<Argument> arguments);

}  // namespace byteyard::bass
