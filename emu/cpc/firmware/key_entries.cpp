#include "emu/cpc/firmware/call.h"

namespace byteyard::emu::cpc::firmware {
namespace {

void answer_key(Call& call, std::optional<Byte> code) {
  call.cpu.a = code.value_or(call.cpu.a);
  call.set_carry(code.has_value());
}

void answer_or_wait(Call& call, std::optional<Byte> code) {
  answer_key(call, code);
  if (code) {
    call.variables.key_wait_stack.reset();
  } else {
    call.variables.key_wait_stack = call.cpu.sp;
    call.job.ending = Job::Ending::try_again;
  }
}

void test_key(Call& call) {
  constexpr Byte modifier_bits = 1 << shift_key % 8 | 1 << control_key % 8;
  Keyboard& keyboard = call.board.keyboard;
  call.cpu.a = keyboard.scan(call.cpu.a / 8) & 1 << call.cpu.a % 8;
  z80::set_low(call.cpu.bc, keyboard.scan(shift_key / 8) & modifier_bits);
  call.set_zero(call.cpu.a == 0);
  call.set_carry(false);
}

// Joystick 1 shares a line of the matrix with ordinary keys.
void get_joysticks(Call& call) {
  constexpr Byte joystick_bits = 0x7F;
  call.cpu.a = call.board.keyboard.scan(9) & joystick_bits;
  call.cpu.hl = join(call.cpu.a, call.board.keyboard.scan(6) & joystick_bits);
}

void get_locks(Call& call) {
  call.cpu.hl = join(call.keys.caps_lock ? 0xFF : 0, call.keys.shift_lock ? 0xFF : 0);
}

void set_locks(Call& call) {
  call.keys.caps_lock = high(call.cpu.hl) != 0;
  call.keys.shift_lock = low(call.cpu.hl) != 0;
}

void set_repeat(Call& call) {
  if (call.cpu.a < key_count) {
    call.keys.repeats[call.cpu.a] = high(call.cpu.bc) != 0;
  }
}

void get_repeat(Call& call) {
  call.set_zero(call.cpu.a >= key_count || !call.keys.repeats[call.cpu.a]);
  call.set_carry(false);
}

void set_delay(Call& call) {
  call.keys.repeat_delay = high(call.cpu.hl);
  call.keys.repeat_period = low(call.cpu.hl);
}

void get_delay(Call& call) {
  call.cpu.hl = join(call.keys.repeat_delay, call.keys.repeat_period);
}

void wait_char(Call& call) {
  answer_or_wait(call, call.keys.take_character(call.board.keyboard));
}
void read_char(Call& call) {
  answer_key(call, call.keys.take_character(call.board.keyboard));
}
void wait_key(Call& call) {
  answer_or_wait(call, call.keys.take_key(call.board.keyboard));
}
void read_key(Call& call) {
  answer_key(call, call.keys.take_key(call.board.keyboard));
}

constexpr Entry key_table[] = {
    {0xBB00, "KM INITIALISE", 3000, [](Call& call) { call.keys.initialise(); }},
    {0xBB03, "KM RESET", 1000, [](Call& call) { call.keys.flush(); }},
    {0xBB06, "KM WAIT CHAR", 250, wait_char},
    {0xBB09, "KM READ CHAR", 165, read_char},
    {0xBB0C, "KM CHAR RETURN", 90, [](Call& call) { call.keys.put_back(call.cpu.a); }},
    {0xBB0F, "KM SET EXPAND"},
    {0xBB12, "KM GET EXPAND"},
    {0xBB15, "KM EXP BUFFER"},
    {0xBB18, "KM WAIT KEY", 220, wait_key},
    {0xBB1B, "KM READ KEY", 130, read_key},
    {0xBB1E, "KM TEST KEY", 158, test_key},
    {0xBB21, "KM GET STATE", 90, get_locks},
    {0xBB24, "KM GET JOYSTICK", 100, get_joysticks},
    {0xBB27, "KM SET TRANSLATE"},
    {0xBB2A, "KM GET TRANSLATE"},
    {0xBB2D, "KM SET SHIFT"},
    {0xBB30, "KM GET SHIFT"},
    {0xBB33, "KM SET CONTROL"},
    {0xBB36, "KM GET CONTROL"},
    {0xBB39, "KM SET REPEAT", 150, set_repeat},
    {0xBB3C, "KM GET REPEAT", 150, get_repeat},
    {0xBB3F, "KM SET DELAY", 90, set_delay},
    {0xBB42, "KM GET DELAY", 90, get_delay},
    {0xBB45, "KM ARM BREAK"},
    {0xBB48, "KM DISARM BREAK", 150, [](Call&) {}},  // Nothing can have armed it.
    {0xBB4B, "KM BREAK EVENT"},
    {0xBD3A, "KM SET LOCKS", 90, set_locks},
    {0xBD3D, "KM FLUSH", 170, [](Call& call) { call.keys.flush(); }},
    {0xBDEE, "KM TEST BREAK"},
    {0xBDF4, "KM SCAN KEYS"},
};

}  // namespace

std::span<const Entry> key_entries() {
  return key_table;
}

}  // namespace byteyard::emu::cpc::firmware
