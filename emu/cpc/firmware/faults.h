#pragma once

#include <optional>
#include <string_view>

#include "emu/cpc/board.h"
#include "emu/machine.h"

// Explanations of what a program has done wrong, each with the place in the program to blame.
// `previous` is the address of the instruction that ran before the one at `address`.
namespace byteyard::emu::cpc::firmware {

struct Arrival {
  Word address = 0;
  Word previous = 0;
};

// `problem` ends a sentence that starts with the entry's name and address.
Fault entry_fault(const Board& board, Arrival arrival, Word entry, std::string_view problem);
Fault empty_memory_fault(const Board& board, Word address);
// For an arrival inside the main jumpblock.
std::optional<Fault> misaligned_entry_fault(const Board& board, Arrival arrival);
// The text, graphics and screen packs would go through their indirections, and ours do not.
std::optional<Fault> patched_indirection_fault(const Board& board, Arrival arrival, Word entry);

}  // namespace byteyard::emu::cpc::firmware
