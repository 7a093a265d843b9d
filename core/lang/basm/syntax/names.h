#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>

#include "core/isa/z80.h"
#include "core/source/flat_map.h"

namespace byteyard::basm {

struct Directive;
struct Function;

// One spelling of a word. What it means as a keyword, in any case, is looked up once.
struct Name {
  std::string text;
  std::string lower;
  std::uint32_t id = 0;  // Counts from 0, so that tables of names can be vectors.

  std::optional<isa::z80::Mnemonic> mnemonic;
  bool is_instruction = false;  // Real or fake.
  isa::z80::Operand operand = isa::z80::Operand::none;
  const Directive* directive = nullptr;
  const Function* function = nullptr;
};

// Two of the original's options change what a word means.
struct Spelling {
  bool ignores_case = false;
  bool directives_have_dots = false;
};

class Names {
 public:
  explicit Names(Spelling spelling) : spelling_(spelling) {}

  const Name& intern(std::string_view text);
  // "outer.inner". An inner name that starts with a dot gets no second one.
  const Name& join(const Name& outer, const Name& inner);

 private:
  Spelling spelling_;
  std::deque<Name> names_;
  WordMap<const Name*> by_text_;
  FlatMap<std::uint64_t, const Name*> joined_;
};

}  // namespace byteyard::basm
