#include "core/isa/decoder.h"

#include <algorithm>

namespace byteyard::isa {

bool is_among(std::string_view words, std::string_view word) {
  while (!words.empty()) {
    const std::string_view first = words.substr(0, words.find(' '));
    if (first == word) {
      return true;
    }
    words.remove_prefix(std::min(first.size() + 1, words.size()));
  }
  return false;
}

std::string_view remark_on(std::span<const Remark> remarks, std::string_view mnemonic) {
  for (const Remark& remark : remarks) {
    if (is_among(remark.mnemonics, mnemonic)) {
      return remark.text;
    }
  }
  return {};
}

}  // namespace byteyard::isa
