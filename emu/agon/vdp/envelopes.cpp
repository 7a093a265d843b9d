#include "emu/agon/vdp/envelopes.h"

namespace byteyard::emu::agon {
namespace {

using Ramps = std::vector<VolumeEnvelope::Ramp>;

Milliseconds total_time(const Ramps& ramps) {
  Milliseconds total = 0;
  for (const auto& ramp : ramps) {
    total += ramp.time;
  }
  return total;
}

// If `each` is given, it replaces the ramps' own times.
int follow(const Ramps& ramps, int level, Milliseconds now, Milliseconds each = 0) {
  for (const auto& ramp : ramps) {
    const Milliseconds time = each != 0 ? each : ramp.time;
    if (now < time) {
      return level + static_cast<int>((ramp.level - level) * now / time);
    }
    now -= time;
    level = ramp.level;
  }
  return level;
}

}  // namespace

Milliseconds VolumeEnvelope::attack_time() const {
  return total_time(attack);
}

Milliseconds VolumeEnvelope::release_time() const {
  return total_time(release);
}

std::optional<int> VolumeEnvelope::level(Milliseconds now,
                                         std::optional<Milliseconds> duration) const {
  const Milliseconds rise = attack_time();
  if (now < rise) {
    return follow(attack, 0, now);
  }
  now -= rise;
  const int first = attack.empty() ? full : attack.back().level;
  const int last = sustain.empty() ? first : sustain.back().level;
  const Milliseconds loop = total_time(sustain);
  Milliseconds held = duration ? std::max<Milliseconds>(*duration - rise, 0) : now + 1;
  if (loop != 0) {
    held = (held + loop - 1) / loop * loop;  // A loop is finished before the release.
  }
  if (now >= held) {
    if (now - held >= release_time()) {
      return std::nullopt;
    }
    return follow(release, held == 0 ? first : last, now - held);
  }
  if (loop != 0) {
    return follow(sustain, now < loop ? first : last, now % loop);
  }
  if (sustain.empty() || !duration) {
    return last;
  }
  return follow(sustain, first, now, held / static_cast<Milliseconds>(sustain.size()));
}

int FrequencyEnvelope::frequency(int base, Milliseconds now) const {
  std::int64_t all_steps = 0;
  std::int64_t whole_change = 0;
  for (const Phase& phase : phases) {
    all_steps += phase.steps;
    whole_change += std::int64_t{phase.change} * phase.steps;
  }
  if (all_steps == 0 || step_time == 0) {
    return base;
  }
  std::int64_t step = now / step_time;
  std::int64_t result = base;
  if (repeats) {
    result += is_cumulative ? step / all_steps * whole_change : 0;
    step %= all_steps;
  }
  for (const Phase& phase : phases) {
    const std::int64_t taken = std::min<std::int64_t>(step, phase.steps);
    result += taken * phase.change;
    step -= taken;
  }
  return is_restricted && (result < 0 || result > 0xFFFF) ? 0 : static_cast<Word>(result);
}

}  // namespace byteyard::emu::agon
