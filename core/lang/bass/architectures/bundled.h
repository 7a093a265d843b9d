#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/lang/bass/dialect.h"

namespace byteyard::bass {

class TableWriter;

// The byte order, and the sizes of `dw` and its kin.
enum class DataModel { little_endian, motorola, mips };

struct Bundled {
  std::string_view name;
  std::string_view title;  // To follow "This program is for". Empty for a mere part of tables.
  void (*write)(TableWriter&);
  DataModel data_model = DataModel::little_endian;
};

const Bundled* find_bundled(std::string_view name);
std::vector<std::string_view> bundled_names();

// In the format of a `.arch` file.
std::string table_text(const Bundled& bundled, Dialect dialect);

}  // namespace byteyard::bass
