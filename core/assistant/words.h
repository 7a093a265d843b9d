#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "core/lang/syntax.h"
#include "core/source/source_set.h"

// The names in a source, found without parsing it, so that mistakes around them do not matter.
namespace byteyard {

struct Word {
  std::string_view text;
  Span span;
};

// Comments and strings are passed over.
void visit_words(const SourceFile& file, const Syntax& syntax,
                 const std::function<void(const Word&)>& visitor);

// The word that an offset is in or just after.
std::optional<Word> word_at(const SourceFile& file, const Syntax& syntax, std::uint32_t offset);

// The comment at the end of an offset's line, or else on the lines above, without its marks.
std::string comment_on(const SourceFile& file, const Syntax& syntax, std::uint32_t offset);

}  // namespace byteyard
