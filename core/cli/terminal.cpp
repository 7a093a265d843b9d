#include "core/cli/terminal.h"

#include <cstdint>

namespace byteyard::cli {
namespace {

constexpr char escape = '\x1B';
constexpr char cancel = '\x18';
constexpr std::string_view string_openers = "]PX^_k";

// UTF-8 has the controls U+0080 to U+009F, which open strings too.
constexpr char lead_of_controls = '\xC2';
constexpr std::uint8_t last_control = 0x9F;
constexpr char tail_of_stand_in = '\xB7';

}  // namespace

std::string TerminalGuard::filter(std::string_view text) {
  std::string safe;
  for (const char letter : text) {
    const auto code = static_cast<std::uint8_t>(letter);
    // A terminal goes on waiting for the rest of a sequence after a byte that is no plain letter.
    if (last_ == escape &&
        (code < ' ' || code > '~' || string_openers.find(letter) != std::string_view::npos)) {
      safe += cancel;
    }
    safe += last_ == lead_of_controls && code <= last_control ? tail_of_stand_in : letter;
    last_ = letter;
  }
  return safe;
}

}  // namespace byteyard::cli
