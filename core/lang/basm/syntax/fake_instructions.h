#pragma once

#include <span>
#include <string_view>

#include "core/lang/basm/syntax/written_instruction.h"

// Spellings that the Z80 lacks and Basm accepts, each standing for real instructions.
namespace byteyard::basm {

// The mnemonics that only fake instructions have.
std::span<const std::string_view> fake_mnemonics();
bool is_fake_mnemonic(std::string_view lower);

// False if this is no fake instruction either.
bool add_fake_instruction(Block& block, Span span, std::string_view mnemonic,
                          std::span<const WrittenOperand> operands, Forest& forest);

}  // namespace byteyard::basm
