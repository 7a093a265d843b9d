#include <cstdint>
#include <utility>

#include "emu/cpc/firmware/call.h"

namespace byteyard::emu::cpc::firmware {
namespace {

constexpr Byte lower_rom = GateArray::hide_lower_rom;
constexpr Byte upper_rom = GateArray::hide_upper_rom;
constexpr Byte both_roms = lower_rom | upper_rom;

template <Byte Rom, bool Shown>
void show_rom(Call& call) {
  call.cpu.a = call.configure(Rom, Shown ? 0 : Rom);
}

void select_rom(Call& call) {
  const Byte previous = std::exchange(call.variables.upper_rom, low(call.cpu.bc));
  call.cpu.bc = join(call.configure(upper_rom, 0), previous);
}

void deselect_rom(Call& call) {
  call.configure(both_roms, high(call.cpu.bc));
  z80::set_low(call.cpu.bc, std::exchange(call.variables.upper_rom, low(call.cpu.bc)));
}

template <int Step>
void copy_ram(Call& call) {
  z80::Registers& cpu = call.cpu;
  do {
    call.memory.poke(cpu.de, call.memory.peek(cpu.hl));
    cpu.de += Step;
    cpu.hl += Step;
    call.job.duration += 6;
  } while (--cpu.bc != 0);
  call.set_flag(z80::flag::half_carry | z80::flag::parity | z80::flag::subtract, false);
}

void switch_bank(Call& call) {
  const int layout = std::exchange(call.cpu.a, call.memory.layout());
  call.memory.select_layout(layout);
}

void fill_event(Call& call, Word event) {
  call.memory.poke(event + Events::count_field, 0);
  call.memory.poke(event + Events::class_field, high(call.cpu.bc));
  call.memory.poke_word(event + Events::routine_field, call.cpu.de);
  call.memory.poke(event + Events::rom_field, low(call.cpu.bc));
}

void init_event(Call& call) {
  fill_event(call, call.cpu.hl);
  call.cpu.hl += Events::block_size;
}

template <Events::List Events::*List>
void add_timer(Call& call) {
  if (!(call.events.*List).add(call.cpu.hl)) {
    call.job.refusal = "was given more event blocks than an interrupt has time for";
  }
}

template <Events::List Events::*List>
void new_timer(Call& call) {
  fill_event(call, call.cpu.hl + Events::timer_event);
  add_timer<List>(call);
}

template <Events::List Events::*List>
void delete_timer(Call& call) {
  call.set_carry((call.events.*List).remove(call.cpu.hl));
}

void add_ticker(Call& call) {
  call.memory.poke_word(call.cpu.hl + Events::ticker_count, call.cpu.de);
  call.memory.poke_word(call.cpu.hl + Events::ticker_reload, call.cpu.bc);
  add_timer<&Events::tickers>(call);
}

void delete_ticker(Call& call) {
  call.cpu.de = call.memory.peek_word(call.cpu.hl + Events::ticker_count);
  delete_timer<&Events::tickers>(call);
}

void kick_event(Call& call) {
  call.events.kick(call.memory, call.cpu.hl);
  call.job.ending = Job::Ending::run_events;
}

void next_synchronous(Call& call) {
  call.cpu.a = call.events.priority;
  const std::optional<Word> event = call.events.begin_synchronous(call.memory);
  call.cpu.hl = event.value_or(call.cpu.hl);
  call.set_carry(event.has_value());
}

void do_synchronous(Call& call) {
  call.cpu.hl += Events::routine_field;
  call.cpu.de = call.cpu.hl + 1;
  call.go_on_to(call.memory.peek_word(call.cpu.hl));
}

void done_synchronous(Call& call) {
  call.events.priority = call.cpu.a;
  if (Events::count_off(call.memory, call.cpu.hl)) {
    call.events.synchronous.add(call.cpu.hl);
  }
}

void delete_synchronous(Call& call) {
  Events::disarm(call.memory, call.cpu.hl);
  call.events.synchronous.remove(call.cpu.hl);
}

void reset_synchronous(Call& call) {
  call.events.synchronous = {};
  call.events.priority = 0;
}

void poll_synchronous(Call& call) {
  call.set_carry(call.events.most_urgent(call.memory).has_value());
}

void get_time(Call& call) {
  call.cpu.de = call.events.time >> 16;
  call.cpu.hl = call.events.time & 0xFFFF;
}

void set_time(Call& call) {
  call.events.time = std::uint32_t{call.cpu.de} << 16 | call.cpu.hl;
}

// B, C and DE would describe a foreground ROM, and a program in RAM has none.
void choke_off(Call& call) {
  call.events = {};
  call.variables.command_tables = {};
  call.sounds.reset(call.board);
  call.cpu.bc = 0x00FF;
  call.cpu.de = 0;
}

constexpr Entry kernel_table[] = {
    {0x0008, "LOW JUMP"},
    {0x000B, "KL LOW PCHL"},
    {0x0010, "SIDE CALL"},
    {0x0013, "KL SIDE PCHL"},
    {0x0020, "RAM LAM", 25, [](Call& call) { call.cpu.a = call.memory.peek(call.cpu.hl); }},
    {0x0028, "FIRM JUMP"},
    {0xB900, "KL U ROM ENABLE", 18, show_rom<upper_rom, true>},
    {0xB903, "KL U ROM DISABLE", 18, show_rom<upper_rom, false>},
    {0xB906, "KL L ROM ENABLE", 18, show_rom<lower_rom, true>},
    {0xB909, "KL L ROM DISABLE", 18, show_rom<lower_rom, false>},
    {0xB90C, "KL ROM RESTORE", 20, [](Call& call) { call.configure(both_roms, call.cpu.a); }},
    {0xB90F, "KL ROM SELECT", 50, select_rom},
    {0xB912, "KL CURR SELECTION", 10, [](Call& call) { call.cpu.a = call.variables.upper_rom; }},
    {0xB915, "KL PROBE ROM"},
    {0xB918, "KL ROM DESELECT", 60, deselect_rom},
    {0xB91B, "KL LDIR", 60, copy_ram<1>},
    {0xB91E, "KL LDDR", 60, copy_ram<-1>},
    {0xB921, "KL POLL SYNCHRONOUS", 30, poll_synchronous},
    {0xB92A, "KL SCAN NEEDED"},
    {0xBCC8, "KL CHOKE OFF", 1500, choke_off},
    {0xBCD7, "KL NEW FRAME FLY", 190, new_timer<&Events::frame_flies>},
    {0xBCDA, "KL ADD FRAME FLY", 140, add_timer<&Events::frame_flies>},
    {0xBCDD, "KL DEL FRAME FLY", 140, delete_timer<&Events::frame_flies>},
    {0xBCE0, "KL NEW FAST TICKER", 190, new_timer<&Events::fast_tickers>},
    {0xBCE3, "KL ADD FAST TICKER", 140, add_timer<&Events::fast_tickers>},
    {0xBCE6, "KL DEL FAST TICKER", 140, delete_timer<&Events::fast_tickers>},
    {0xBCE9, "KL ADD TICKER", 160, add_ticker},
    {0xBCEC, "KL DEL TICKER", 150, delete_ticker},
    {0xBCEF, "KL INIT EVENT", 115, init_event},
    {0xBCF2, "KL EVENT", 150, kick_event},
    {0xBCF5, "KL SYNC RESET", 95, reset_synchronous},
    {0xBCF8, "KL DEL SYNCHRONOUS", 140, delete_synchronous},
    {0xBCFB, "KL NEXT SYNC", 130, next_synchronous},
    {0xBCFE, "KL DO SYNC", 120, do_synchronous},
    {0xBD01, "KL DONE SYNC", 110, done_synchronous},
    {0xBD04, "KL EVENT DISABLE", 95, [](Call& call) { call.events.priority |= Events::disabled; }},
    {0xBD07, "KL EVENT ENABLE", 95, [](Call& call) { call.events.priority &= ~Events::disabled; }},
    {0xBD0A, "KL DISARM EVENT", 100, [](Call& call) { Events::disarm(call.memory, call.cpu.hl); }},
    {0xBD0D, "KL TIME PLEASE", 100, get_time},
    {0xBD10, "KL TIME SET", 105, set_time},
    {0xBD5B, "KL BANK SWITCH", 110, switch_bank},
};

}  // namespace

std::span<const Entry> kernel_entries() {
  return kernel_table;
}

}  // namespace byteyard::emu::cpc::firmware
