#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/bass/limits.h"
#include "core/lang/bass/syntax/arena.h"
#include "core/source/flat_map.h"

namespace byteyard::bass {

using NameId = std::uint32_t;

// The outermost scope. Nothing is declared under this id, so it also stands for "not found".
inline constexpr NameId no_name = 0;

// Dotted names as a tree of their parts: `b.c` in scope `a` and `c` in scope `a.b` get one id,
// and no lookup builds a string.
class Names {
 public:
  explicit Names(Budget& budget) : budget_(budget), nodes_(1) {}

  NameId intern(std::string_view dotted);
  // As one part, whatever dots it has.
  NameId intern_part(std::string_view part);

  NameId join(NameId scope, NameId name);
  // As `join`, but `no_name` if that name was never made.
  NameId find(NameId scope, NameId name) const {
    return scope == no_name ? name : find_inside(scope, name);
  }

  NameId last_part(NameId name) const { return nodes_[name].last_part; }
  std::string text(NameId name) const;
  std::size_t size() const { return nodes_.size(); }

 private:
  struct Node {
    std::string_view text;  // Of the last part.
    NameId parent = no_name;
    NameId last_part = no_name;
  };

  NameId child(NameId parent, NameId part);
  NameId find_inside(NameId scope, NameId name) const;

  Budget& budget_;
  Arena texts_;
  std::vector<Node> nodes_;
  WordMap<NameId> parts_;
  FlatMap<std::uint64_t, NameId> children_;
};

}  // namespace byteyard::bass
