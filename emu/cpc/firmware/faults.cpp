#include "emu/cpc/firmware/faults.h"

#include <fmt/format.h>

#include <vector>

#include "emu/cpc/firmware/call.h"
#include "emu/cpc/firmware/jumpblock.h"

namespace byteyard::emu::cpc::firmware {
namespace {

struct Caller {
  Word address = 0;
  Word target = 0;
};

// The CALL or RST that the word on top of the stack would return to, if there is one.
std::optional<Caller> caller(const Board& board) {
  const Memory& memory = board.memory;
  const Word after = memory.peek_word(board.cpu.sp);
  const Byte opcode = memory.peek(after - 3);
  if (opcode == 0xCD || (opcode & 0xC7) == 0xC4) {
    return Caller{static_cast<Word>(after - 3), memory.peek_word(after - 2)};
  }
  const Byte restart = memory.peek(after - 1);
  if ((restart & 0xC7) == 0xC7) {
    return Caller{static_cast<Word>(after - 1), static_cast<Word>(restart & 0x38)};
  }
  return std::nullopt;
}

// An interrupt can come between a call and its target, so the stack is trusted first.
std::vector<Address> trace(const Board& board, Arrival arrival) {
  const std::optional<Caller> call = caller(board);
  std::vector<Address> places = {board.memory.locate(arrival.address)};
  if (!call || call->target != arrival.address) {
    places.push_back(board.memory.locate(arrival.previous));
  }
  if (call) {
    places.push_back(board.memory.locate(call->address));
  }
  return places;
}

}  // namespace

Fault entry_fault(const Board& board, Arrival arrival, Word entry, std::string_view problem) {
  return {fmt::format("the firmware entry {} (#{:04X}) {}", entry_for(entry).name, entry, problem),
          trace(board, arrival)};
}

Fault empty_memory_fault(const Board& board, Word address) {
  const Memory& memory = board.memory;
  const Word end = address - 1;
  Word last = end;
  while (last != 0 && memory.read(last) == 0) {
    --last;
  }
  const bool is_rom = memory.locate(end) >= Memory::ram_size;
  const std::string_view what = is_rom ? "a ROM, which holds no code here" : "empty memory";
  const std::optional<Caller> call = caller(board);
  if (call && call->target > last && call->target <= end) {
    return {fmt::format("the call to #{:04X} leads into {}", call->target, what),
            {memory.locate(call->target), memory.locate(call->address)}};
  }
  if (is_rom) {
    return {fmt::format("the program ran into {}", what), {memory.locate(address)}};
  }
  return {fmt::format("the program ran into empty memory after #{:04X}; a RET may be missing, or "
                      "a jump has gone astray",
                      last),
          {memory.locate(address), memory.locate(last)}};
}

std::optional<Fault> misaligned_entry_fault(const Board& board, Arrival arrival) {
  const Word entry = arrival.address - (arrival.address - jumpblock_start) % trap_size;
  if (entry == arrival.address || !is_intact(board.memory, entry)) {
    return std::nullopt;
  }
  return entry_fault(board, arrival, entry,
                     fmt::format("was entered in its middle, at #{:04X}", arrival.address));
}

std::optional<Fault> patched_indirection_fault(const Board& board, Arrival arrival, Word entry) {
  struct Use {
    Word entry;
    Word indirection;
  };
  constexpr Use uses[] = {{0xBB5A, 0xBDD9}, {0xBB5A, 0xBDD3}, {0xBB5D, 0xBDD3}, {0xBB60, 0xBDD6},
                          {0xBBEA, 0xBDDC}, {0xBBED, 0xBDDC}, {0xBBEA, 0xBDE8}, {0xBBED, 0xBDE8},
                          {0xBBF0, 0xBDDF}, {0xBBF3, 0xBDDF}, {0xBBF6, 0xBDE2}, {0xBBF9, 0xBDE2},
                          {0xBC0E, 0xBDEB}};
  for (const Use& use : uses) {
    if (use.entry == entry && !is_intact(board.memory, use.indirection)) {
      return entry_fault(board, arrival, use.indirection,
                         "has been overwritten, and patching an indirection is not supported");
    }
  }
  return std::nullopt;
}

}  // namespace byteyard::emu::cpc::firmware
