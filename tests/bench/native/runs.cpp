// How fast each machine runs, with its picture and its sound.
#include <ctime>
#include <string>

#include "core/debug/debugger.h"
#include "tests/bench/native/project.h"
#include "tests/bench/native/suites.h"

namespace byteyard::bench {
namespace {

constexpr int frames_in_a_run = 300;

// The busy programs never wait, and never come back to the same state.
constexpr std::string_view busy_cpc = R"(
  org #4000
  di
screen:
  ld hl,#C000
next:
  ld a,(hl)
  add a,c
  rrca
  xor l
  ld (hl),a
  ld c,a
  inc hl
  bit 7,h
  jr nz,next
  inc c
  jr screen
)";

constexpr std::string_view busy_bsimple = R"(
import "lib/startup.i"
var total;
steps(n) {
  var count;
  for (count = 0; n > 1; count = count + 1) {
    if (n & 1) { n = n * 3 + 1; } else { n = n / 2; }
  }
  return count;
}
main() {
  var n;
  while (1) {
    for (n = 1; n < 500; n = n + 1) { total = total + steps(n); }
  }
}
)";

// Most of these take one cycle, so no program has many more instructions in a second.
constexpr std::string_view busy_ez80 = R"(
  .assume adl=1
  .org $40000
  jp start
  .align 64
  .db "MOS", 0, 1
start:
  ld hl, $50000
  ld b, 0
next:
  ld a, (hl)
  add a, c
  rlca
  xor e
  ld c, a
  adc a, d
  ld d, a
  inc e
  ld (hl), a
  inc hl
  djnz next
  inc ix
  jr start
)";

constexpr std::string_view asb_words = R"(
.memory .word ''16 .address ''16
.register place ''16; .register seed ''16; .register word ''16; .register left ''32
.define set /register target ''32, /immediate value ''32 { &mov target, value; }
.define stir { &mov word, @place; &xor seed, seed, word; &add seed, seed, 40503; }
.define keep { &mov @place, seed; &add place, place, 1; }
.define loop /label start { &sub left, left, 1; &jumpif left == 0, done; &set_pc start; done: }
  set left, 120000
again:
  stir
  keep
  loop again
  &println seed
)";

constexpr std::string_view asb_wide = R"(
.register power ''256; .register modulus ''512; .register left ''32
.define start { &mov power, 3; &mov modulus'255:0, -189; &mov left, 20000; }
.define square {
  .variable product ''512
  &mul product, power, power
  &rem product, product, modulus
  &mov power, product'255:0
}
.define loop /label start { &sub left, left, 1; &jumpif left == 0, done; &set_pc start; done: }
  start
again:
  square
  loop again
  &println power
)";

// As the page does it.
void show_frame(emu::Machine& machine) {
  benchmark::DoNotOptimize(machine.picture());
  benchmark::DoNotOptimize(machine.take_sound());
  benchmark::DoNotOptimize(machine.take_text());
}

void play_frame(emu::Machine& machine) {
  machine.run_frame();
  show_frame(machine);
}

// What keeping the past costs a run with no breakpoint. The two go frame by frame, so that both
// meet the same load on the host.
void compare_with_debugger(benchmark::State& state, const Project& project) {
  const Build build = project.build();
  if (!is_built(state, build)) {
    return;
  }
  Run plain(build.executable);
  Debugger debugged(build.executable);
  std::clock_t plain_time = 0;
  std::clock_t debugged_time = 0;
  for ([[maybe_unused]] const auto turn : state) {
    const std::clock_t start = std::clock();
    play_frame(plain.machine());
    const std::clock_t middle = std::clock();
    debugged.run_frame();
    show_frame(debugged.machine());
    plain_time += middle - start;
    debugged_time += std::clock() - middle;
  }
  state.counters["time_ratio"] =
      static_cast<double>(debugged_time) / static_cast<double>(plain_time);
}

void time_frames(benchmark::State& state, const Project& project) {
  const Build build = project.build();
  if (!is_built(state, build)) {
    return;
  }
  for ([[maybe_unused]] const auto turn : state) {
    Run run(build.executable);
    for (int frame = 0; frame < frames_in_a_run; ++frame) {
      play_frame(run.machine());
    }
    if (!run.is_alive()) {
      state.SkipWithError("the program stopped before its last frame");
      return;
    }
  }
  constexpr auto rate = benchmark::Counter::kIsIterationInvariantRate;
  const double seconds = frames_in_a_run / build.executable->machine->info.frames_per_second;
  state.counters["frames"] = {frames_in_a_run, rate};
  state.counters["machine_seconds"] = {seconds, rate};  // That is, times real time.
}

// From the source to the program's end.
void time_whole_run(benchmark::State& state, const Project& project) {
  for ([[maybe_unused]] const auto turn : state) {
    const Build build = project.build();
    if (!is_built(state, build)) {
      return;
    }
    Run run(build.executable);
    while (run.is_alive()) {
      play_frame(run.machine());
    }
    if (const std::optional<Diagnostic> fault = run.fault()) {
      state.SkipWithError(render(*fault).c_str());
      return;
    }
  }
}

void add(const std::string& name, const Project& project,
         decltype(&time_frames) time = time_frames) {
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library's registry owns it.
  benchmark::RegisterBenchmark(("run/" + name).c_str(), time, project);
  if (time == time_frames) {
    // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): likewise.
    benchmark::RegisterBenchmark(("debugger/" + name).c_str(), compare_with_debugger, project)
        ->Iterations(10 * frames_in_a_run);
  }
}

}  // namespace

void add_runs() {
  add("asb/words", project_of("asb", asb_words), time_whole_run);
  add("asb/wide", project_of("asb", asb_wide), time_whole_run);
  for (const std::string name : {"sunset", "islands", "bricks"}) {
    add("snes/" + name, example(name, "bass", "main.asm"));
  }
  add("cpc/busy", project_of("basm", busy_cpc));
  for (const std::string name : {"plasma", "raster-bars", "sine-scroller", "snake"}) {
    add("cpc/" + name, example(name, "basm", "main.asm"));
  }
  add("agon/busy-ez80", project_of("ez80", busy_ez80));
  add("agon/busy-bsimple", project_of("bsimple", busy_bsimple));
  add("agon/tunnel", example("tunnel", "ez80", "main.s"));
  add("agon/bouncer", example("bouncer", "ez80", "main.s"));
  add("agon/invaders", example("invaders", "bsimple", "main.bs"));
}

}  // namespace byteyard::bench
