#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/ez80asm/line.h"
#include "core/program/program.h"
#include "core/source/flat_map.h"

namespace byteyard::ez80asm {

struct Label {
  std::optional<std::int32_t> value;  // Nothing until it is defined.
  Span definition;
  bool is_equated = false;
};

// `name` is global. `@name` belongs to the last global label of its file, or to one macro call.
// `@@` is anonymous: `@b` or `@p` is the one above, `@f` or `@n` the one below.
class Labels {
 public:
  // A label never moves, so one that is not yet defined can be read later.
  Label& find(std::string_view name);
  // The label that a line starts with. Throws a Failure if it may not be defined here.
  Label& declare(Piece name);

  // A file and a macro call each have local labels of their own.
  struct Scope {
    std::string prefix;
    bool is_macro = false;
  };
  Scope enter(bool is_macro);
  bool is_in_macro() const { return scope_.is_macro; }
  void leave(Scope outer) { scope_ = std::move(outer); }

  // The global ones, in the order of their definitions.
  std::vector<Symbol> exported() const;
  std::vector<Declaration> locals() const;

 private:
  StableMap<std::string, Label> by_name_;
  std::deque<std::pair<std::string, const Label*>> globals_;
  std::map<int, Label> anonymous_;
  int anonymous_count_ = 0;
  Scope scope_;
  int scope_count_ = 0;
};

}  // namespace byteyard::ez80asm
