#include "emu/agon/mos/reports.h"

#include <algorithm>

#include "emu/agon/characters.h"

namespace byteyard::emu::agon {
namespace {

constexpr std::size_t most_notices = 256;
constexpr std::size_t longest_trace = 8;
constexpr Long stack_bytes_searched = 192;

bool is_call(Byte opcode) {
  return opcode == 0xCD || (opcode & 0xC7) == 0xC4;
}

}  // namespace

bool Reports::is_in_program(Long address) const {
  return std::any_of(segments_.begin(), segments_.end(), [address](const auto& segment) {
    return address >= segment.first && address < segment.second;
  });
}

// There are no frames to follow, so any word on the stack that points just after a CALL counts.
std::vector<Address> Reports::trace(const Board& board, Long place) const {
  const ez80::Cpu& cpu = board.cpu;
  const bool is_adl = cpu.mbase == 0;
  const Long call_length = is_adl ? 4 : 3;
  const Long top = is_adl ? cpu.spl : cpu.mbase | cpu.sps;
  std::vector<Address> result{place};
  if (!is_in_program(place) && is_in_program(cpu.jumped_from)) {
    result.push_back(cpu.jumped_from);
  }
  for (Long offset = 0; offset < stack_bytes_searched && result.size() < longest_trace; ++offset) {
    const Long word = board.peek_long(top + offset);
    const Long call = (is_adl ? word : cpu.mbase | (word & ez80::word_mask)) - call_length;
    if (is_in_program(call) && is_call(board.peek(call))) {
      result.push_back(call);
    }
  }
  return result;
}

void Reports::notify(const Board& board, Long place, const std::string& message) {
  if (given_.size() < most_notices && given_.insert(message).second) {
    notices_.push_back({message, trace(board, place)});
  }
}

void Reports::fail(const Board& board, Long place, const std::string& message) {
  fault_ = {message, trace(board, place)};
}

void Reports::fail_at_restart_38(const Board& board) {
  const Long place = board.cpu.instruction;
  const Long jump = board.cpu.jumped_from;
  if (is_in_program(place) || board.peek(place) != erased) {
    fail(board, place,
         "The program ran RST 38h at " + hex(place, 6) +
             ", which MOS reports as a crash. It is the byte $FF, so this may be data or padding");
  } else if (is_in_program(place - 1)) {
    fail(board, place - 1,
         "The program ran past its own end, at " + hex(place, 6) + ". Is a RET missing?");
  } else {
    fail(board, jump,
         "The program ran into empty memory at " + hex(place, 6) +
             ", after the jump, call or return at " + hex(jump, 6) + ". Is the stack balanced?");
  }
}

}  // namespace byteyard::emu::agon
