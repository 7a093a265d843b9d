#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/lang/bass/syntax/names.h"
#include "core/program/program.h"

namespace byteyard::bass {

struct Constant {
  NameId name = no_name;
  std::int64_t value = 0;
  Span definition;
  bool is_label = false;
  bool is_set_in_this_pass = false;
  bool is_read_early = false;  // Its value from the first pass has been used in the second.
};

// Constants and labels: all that the first pass hands to the second.
class Constants {
 public:
  Constants(const Names& names, Budget& budget) : names_(names), budget_(budget) {}

  void start_pass();

  // `name` is a full one. The constant is made if it is new.
  Constant& at(NameId name);
  const Constant* read(std::span<const NameId> prefixes, NameId name);

  void add_anonymous(bool is_forward, std::int64_t address);
  // -1 is the last `-`, and 1 the next `+`.
  std::optional<std::int64_t> anonymous(std::int64_t distance) const;

  std::vector<Symbol> symbols() const;

 private:
  struct AnonymousLabels {
    std::vector<std::int64_t> addresses;
    std::size_t passed = 0;
  };

  const Names& names_;
  Budget& budget_;
  std::vector<Constant> constants_;
  std::vector<std::uint32_t> numbers_;  // By name: one more than its place in `constants_`.
  AnonymousLabels backward_;
  AnonymousLabels forward_;
};

}  // namespace byteyard::bass
