#include "core/lang/basm/syntax/names.h"

#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/functions/function.h"
#include "core/lang/basm/syntax/fake_instructions.h"
#include "core/source/text.h"

namespace byteyard::basm {

const Name& Names::intern(std::string_view text) {
  if (const Name* const* found = by_text_.find(text)) {
    return **found;
  }
  if (spelling_.ignores_case && lower_case(text) != text) {
    return intern(lower_case(text));
  }
  Name& name = names_.emplace_back();
  name.text = text;
  name.lower = lower_case(text);
  name.id = static_cast<std::uint32_t>(names_.size() - 1);
  name.mnemonic = isa::z80::find_mnemonic(name.lower);
  name.is_instruction = name.mnemonic || is_fake_mnemonic(name.lower);
  name.operand = isa::z80::find_operand(name.lower);
  if (spelling_.directives_have_dots && name.lower.starts_with('.') &&
      find_directive(name.lower.substr(1)) != nullptr) {
    name.lower.erase(0, 1);
  }
  name.directive = find_directive(name.lower);
  name.function = find_function(name.lower);
  by_text_[name.text] = &name;
  return name;
}

const Name& Names::join(const Name& outer, const Name& inner) {
  const Name*& joined = joined_[std::uint64_t{outer.id} << 32 | inner.id];
  if (joined == nullptr) {
    joined = &intern(outer.text + (inner.text.starts_with('.') ? "" : ".") + inner.text);
  }
  return *joined;
}

}  // namespace byteyard::basm
