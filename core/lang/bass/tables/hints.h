#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/lang/bass/tables/table.h"

namespace byteyard::bass {

struct Hints {
  bool knows_mnemonic = false;
  std::vector<std::string> forms;  // The nearest first, written as `lda <16 bits>,x`.
};

// For an instruction that matches no row.
Hints nearest_forms(const Table& table, std::string_view text);

}  // namespace byteyard::bass
