#pragma once

#include <string>
#include <string_view>

namespace byteyard {

// As UTF-8, with each accent joined to its letter. macOS stores them apart in a file's name. It
// knows Latin, Greek, Cyrillic, kana and Hangul: all of Unicode's tables would outweigh the page's
// core.
std::string compose_accents(std::string_view text);

}  // namespace byteyard
