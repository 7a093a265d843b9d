#pragma once

#include <span>
#include <vector>

#include "core/lang/bass/syntax/lines.h"
#include "core/lang/bass/tables/table.h"
#include "core/program/declaration.h"

namespace byteyard::bass {

// What the lines declare, as they are written. It needs no pass, so it works on a broken source.
std::vector<Declaration> declarations_in(std::span<const Line> lines);

void add_mnemonics(const Table& table, std::vector<Declaration>& declarations);

}  // namespace byteyard::bass
