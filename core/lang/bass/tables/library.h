#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "core/lang/bass/dialect.h"
#include "core/lang/bass/tables/table.h"
#include "core/lang/language.h"

namespace byteyard::bass {

struct Architecture {
  std::string name;
  Table table;
  std::uint32_t version = 0;
  std::string processor;  // Its id, where a machine here has it. Otherwise the table's name.

  bool is_emulated() const { return processor == "65816"; }
};

// Reads each table that a build asks for, once. A project's own file wins over a bundled table.
class Library {
 public:
  Library(const BuildContext& context, Budget& budget, Dialect dialect)
      : context_(context), budget_(budget), dialect_(dialect) {}

  // `name` is an architecture's, or a file's in quotes.
  const Architecture& load(std::string_view name, Span from);

  // Adds one line of the table format.
  void read_line(Table& table, std::string_view line, Span from);

  // A number that no other state of any table has.
  std::uint32_t new_version() { return ++versions_; }

 private:
  void read(Table& table, std::string_view name, Span from);
  void read_file(Table& table, const SourceFile& file);
  void read_directive(Table& table, std::string_view line, Span from);
  const SourceFile* find_file(std::string_view path, Span from);

  const BuildContext& context_;
  Budget& budget_;
  Dialect dialect_;
  std::map<std::string, Architecture> loaded_;
  std::uint32_t versions_ = 0;
  int include_depth_ = 0;
};

}  // namespace byteyard::bass
