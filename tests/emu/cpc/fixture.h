#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <initializer_list>
#include <memory>
#include <string_view>
#include <vector>

#include "emu/cpc/cpc.h"
#include "emu/cpc/types.h"

namespace byteyard::emu::cpc {

// A few Z80 instructions by name, so that test programs can be read.
using Code = std::vector<Byte>;

inline Code program(std::initializer_list<Code> parts) {
  Code all;
  for (const Code& part : parts) {
    all.insert(all.end(), part.begin(), part.end());
  }
  return all;
}

inline Code with_word(Byte opcode, Word word) {
  return {opcode, low(word), high(word)};
}
inline Code call(Word address) {
  return with_word(0xCD, address);
}
inline Code jp(Word address) {
  return with_word(0xC3, address);
}
inline Code ld_a(Byte value) {
  return {0x3E, value};
}
inline Code ld_bc(Word value) {
  return with_word(0x01, value);
}
inline Code ld_de(Word value) {
  return with_word(0x11, value);
}
inline Code ld_hl(Word value) {
  return with_word(0x21, value);
}
inline Code load_a(Word address) {
  return with_word(0x3A, address);
}
inline Code store_a(Word address) {
  return with_word(0x32, address);
}
inline Code store_hl(Word address) {
  return with_word(0x22, address);
}
inline Code poke(Word address, Byte value) {
  return program({ld_a(value), store_a(address)});
}
inline Code count_at(Word address) {
  return program({ld_hl(address), {0x34}});
}  // inc (hl)
inline Code out(Byte port, Byte value) {
  return program({ld_bc(join(port, value)), {0xED, 0x49}});
}
inline const Code ret = {0xC9};
inline const Code di = {0xF3};
inline const Code ei = {0xFB};
inline const Code halt = {0x76};
inline const Code forever = {0x18, 0xFE};

inline constexpr Word origin = 0x4000;
inline constexpr Word txt_output = 0xBB5A;
inline constexpr Word km_wait_char = 0xBB06;
inline constexpr Word mc_wait_flyback = 0xBD19;

inline Code print(std::initializer_list<Byte> codes) {
  Code all;
  for (const Byte code : codes) {
    all = program({all, ld_a(code), call(txt_output)});
  }
  return all;
}

inline Code set_mode(Byte mode) {
  return program({ld_a(mode), call(0xBC0E)});
}

inline constexpr Pixel blue{0, 0, 128};
inline constexpr Pixel bright_red{255, 0, 0};
inline constexpr Pixel bright_yellow{255, 255, 0};

class CpcTest : public testing::Test {
 protected:
  void load(const Code& code, Word address = origin) {
    machine->load({{{address, code}}, address});
  }

  void run_frames(int count) {
    for (int frame = 0; frame < count; ++frame) {
      machine->run_frame();
    }
  }

  // Runs the parts, then a RET, to the end.
  void run(std::initializer_list<Code> parts, Word address = origin) {
    load(program({program(parts), ret}), address);
    run_frames(300);
    ASSERT_EQ(machine->activity(), Activity::ended) << machine->fault().message;
  }

  Fault run_to_fault(const Code& code, Word address = origin) {
    load(code, address);
    run_frames(20);
    EXPECT_EQ(machine->activity(), Activity::faulted);
    return machine->fault();
  }

  std::uint64_t value_of(std::string_view name) const {
    for (const Register& each : machine->registers()) {
      if (each.name == name) {
        return each.value;
      }
    }
    ADD_FAILURE() << "no register " << name;
    return 0;
  }

  Byte a() const { return high(value_of("AF")); }
  bool carry() const { return (value_of("AF") & z80::flag::carry) != 0; }
  Byte peek(Address address) const { return machine->memory()[address]; }

  // From the top left corner of the standard screen.
  Pixel pixel(int x, int y) {
    const Picture picture = machine->picture();
    return picture.pixels[(y + 37) * picture.width + x + 64];
  }

  std::unique_ptr<Machine> machine = make_machine();
};

}  // namespace byteyard::emu::cpc
