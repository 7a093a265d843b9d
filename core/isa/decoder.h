#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

// From bytes back to instructions, for the debugger and the editor.
namespace byteyard::isa {

// The modes that decide how long an instruction is: the eZ80's ADL, the 65816's M and X.
struct Widths {
  bool has_long_data = false;
  bool has_long_index = false;
};

// The two differ where a branch, a repeat or a mode decides.
struct Time {
  std::int64_t least = 0;
  std::int64_t most = 0;

  Time& operator+=(const Time& other) {
    least += other.least;
    most += other.most;
    return *this;
  }
};

struct Instruction {
  int size = 0;
  std::string mnemonic;
  std::string operands;
  // The number in it that a symbol may stand for, and how `operands` spells it.
  std::optional<std::uint32_t> address;
  std::string address_text;
  bool uses_address = false;  // That number is certainly a place in memory, and no plain value.
  Time time;
  std::string_view flags;  // Those that it changes.
};

struct Decoder {
  // Nothing if `bytes` start with no instruction, or only a part of one. An instruction that
  // changes a mode changes `widths`.
  std::optional<Instruction> (*decode)(std::span<const std::uint8_t> bytes, std::uint32_t address,
                                       Widths& widths);
  // Of a mnemonic in lower case. Empty if there is none such.
  std::string_view (*meaning_of)(std::string_view mnemonic);
  std::string_view time_unit;
};

// NOLINTBEGIN(bugprone-dynamic-static-initializers): each is defined as a constant.
extern const Decoder cpc_decoder;
extern const Decoder ez80_decoder;
extern const Decoder wdc65816_decoder;
extern const Decoder baslike_decoder;
// NOLINTEND(bugprone-dynamic-static-initializers)

// A row of a table that says one thing of several mnemonics.
struct Remark {
  std::string_view mnemonics;  // With blanks between them.
  std::string_view text;
};

bool is_among(std::string_view words, std::string_view word);
std::string_view remark_on(std::span<const Remark> remarks, std::string_view mnemonic);

}  // namespace byteyard::isa
