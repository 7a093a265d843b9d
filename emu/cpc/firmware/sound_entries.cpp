#include <cstdint>

#include "emu/cpc/firmware/call.h"

namespace byteyard::emu::cpc::firmware {
namespace {

void queue(Call& call) {
  constexpr Byte holds = 0x40;
  constexpr Byte flushes = 0x80;
  const auto byte = [&](int offset) { return call.memory.peek(call.cpu.hl + offset); };
  const auto word = [&](int offset) { return call.memory.peek_word(call.cpu.hl + offset); };
  const Sound sound{.partners = low(byte(0) >> 3 & 7),
                    .is_held = (byte(0) & holds) != 0,
                    .amplitude_envelope = low(byte(1) & 0x0F),
                    .tone_envelope = low(byte(2) & 0x0F),
                    .tone_period = word(3),
                    .noise_period = byte(5),
                    .amplitude = low(byte(6) & 0x0F),
                    .duration = static_cast<std::int16_t>(word(7))};
  call.set_carry(call.sounds.add(call.board, byte(0), (byte(0) & flushes) != 0, sound));
}

void arm_event(Call& call) {
  call.sounds.arm(call.cpu.a, call.cpu.hl);
  call.sounds.announce_room(call.memory, call.events);
  call.job.ending = Job::Ending::run_events;
}

template <std::array<Envelope, 16> Envelopes::*Kind>
void set_envelope(Call& call) {
  auto& envelopes = call.sounds.envelopes.*Kind;
  const bool is_valid = call.cpu.a != 0 && call.cpu.a < envelopes.size();
  call.set_carry(is_valid);
  if (is_valid) {
    for (Byte& byte : envelopes[call.cpu.a]) {
      byte = call.memory.peek(call.cpu.hl++);
    }
  }
}

constexpr Entry sound_table[] = {
    {0xBCA7, "SOUND RESET", 800, [](Call& call) { call.sounds.reset(call.board); }},
    {0xBCAA, "SOUND QUEUE", 900, queue},
    {0xBCAD, "SOUND CHECK", 150, [](Call& call) { call.cpu.a = call.sounds.check(call.cpu.a); }},
    {0xBCB0, "SOUND ARM EVENT", 150, arm_event},
    {0xBCB3, "SOUND RELEASE", 600, [](Call& call) { call.sounds.release(call.board, call.cpu.a); }},
    {0xBCB6, "SOUND HOLD", 300, [](Call& call) { call.set_carry(call.sounds.hold(call.board)); }},
    {0xBCB9, "SOUND CONTINUE", 300, [](Call& call) { call.sounds.resume(call.board); }},
    {0xBCBC, "SOUND AMPL ENVELOPE", 220, set_envelope<&Envelopes::amplitude>},
    {0xBCBF, "SOUND TONE ENVELOPE", 220, set_envelope<&Envelopes::tone>},
    {0xBCC2, "SOUND A ADDRESS"},
    {0xBCC5, "SOUND T ADDRESS"},
};

}  // namespace

std::span<const Entry> sound_entries() {
  return sound_table;
}

}  // namespace byteyard::emu::cpc::firmware
