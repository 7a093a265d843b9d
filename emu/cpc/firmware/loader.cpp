#include "emu/cpc/firmware/loader.h"

#include <fmt/format.h>

#include <algorithm>

#include "emu/cpc/firmware/jumpblock.h"
#include "emu/cpu/z80/z80.h"

namespace byteyard::emu::cpc::firmware {
namespace {

constexpr Address visible_size = 0x10000;
constexpr Word usual_stack = 0xBFF8;
constexpr int stack_room = 0x80;

bool overlaps(const Image& image, Address start, Address end) {
  return std::any_of(image.segments.begin(), image.segments.end(), [&](const Segment& segment) {
    return !segment.bytes.empty() && segment.address < end &&
           segment.address + segment.bytes.size() > start;
  });
}

// The stack moves out of the way of a program that is loaded over it. A program that leaves no
// room must set up its own.
std::optional<Word> find_stack(const Image& image) {
  const auto is_free = [&](Word top) {
    return !overlaps(image, top - stack_room, top + sizeof(Word) + trap_size);
  };
  if (is_free(usual_stack)) {
    return usual_stack;
  }
  constexpr int page = 0x100;
  for (int top = trap::empty_memory - page; top > page; top -= page) {
    if (is_free(top)) {
      return top;
    }
  }
  return std::nullopt;
}

// A program with no ORG lies among the restarts. Those beyond it are cleared, so that a missing RET
// is reported as such and not as a call of one of them.
void clear_restarts_from(Memory& memory, Address entry) {
  for (Address address = entry; address < z80::mode_1_vector - trap_size; ++address) {
    memory.store(address, 0);
  }
}

}  // namespace

std::optional<Fault> check_fit(const Image& image) {
  for (const Segment& segment : image.segments) {
    if (segment.address > Memory::ram_size ||
        segment.bytes.size() > Memory::ram_size - segment.address) {
      return Fault{fmt::format("the bytes at #{:X} do not fit in the CPC's 128K", segment.address),
                   {segment.address}};
    }
  }
  if (image.entry >= visible_size) {
    return Fault{fmt::format("the program must start in the first 64K, not at #{:X}", image.entry),
                 {image.entry}};
  }
  return std::nullopt;
}

void load_program(Board& board, const Image& image) {
  Memory& memory = board.memory;
  clear_restarts_from(memory, image.entry);
  for (const Segment& segment : image.segments) {
    std::copy(segment.bytes.begin(), segment.bytes.end(),
              memory.ram().subspan(segment.address).begin());
  }
  memory.uses.take();  // What has been used so far was not the program.

  z80::Registers& cpu = board.cpu;
  const std::optional<Word> stack = find_stack(image);
  cpu.sp = stack.value_or(usual_stack);
  if (stack) {
    // The way out lies on the stack too, where it outlives a program that wipes the firmware.
    const Word way_out = cpu.sp + sizeof(Word);
    memory.poke_word(cpu.sp, way_out);
    put_trap(memory, way_out, trap::program_return);
  }
  cpu.pc = cpu.de = image.entry;
  cpu.ix = 0xBFFE;  // Where CALL's parameters would be; A says that there are none.
  cpu.f = z80::flag::zero;
  cpu.interrupt_mode = 1;
  cpu.iff1 = cpu.iff2 = is_intact(memory, trap::interrupt);
}

bool runs_over_vector(const Image& image) {
  const bool starts_handler =
      std::any_of(image.segments.begin(), image.segments.end(),
                  [](const Segment& segment) { return segment.address == z80::mode_1_vector; });
  return !starts_handler && overlaps(image, z80::mode_1_vector, z80::mode_1_vector + 1);
}

}  // namespace byteyard::emu::cpc::firmware
