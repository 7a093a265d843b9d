// How long the assemblers take over large sources.
#include "tests/bench/native/heap.h"
#include "tests/bench/native/project.h"
#include "tests/bench/native/suites.h"

namespace byteyard::bench {
namespace {

// Ten lines.
constexpr std::string_view wdc65816_routine = R"(routine<n>:
  ldy.w #<n>
  lda.l table<far>,x
  eor.b #<byte>
  sta ($20),y
  dey
  bpl routine<n>
  jml routine<far>
table<n>:
  dl routine<n> + 3
)";

// Ten instructions, in 19 bytes.
constexpr std::string_view z80_routine = R"(routine<n>:
  ld de,routine<far>+1
  ld b,<byte>
  ld a,(de)
  sub (iy+2)
  ld (hl),a
  inc l
  srl c
  djnz routine<n>
  exx
  jp nc,routine<far>
)";

// 20,000 calls of `sample`, each with ten of `shift`.
constexpr std::string_view z80_macros = R"(
  org #4000
noise = 1
  macro shift taps
    if noise & 1
noise = (noise >> 1) ^ {taps}
    else
noise = noise >> 1
    endif
  endm
  macro sample mask
    repeat 10
      shift #B400
    endr
    db noise & {mask}
  endm
  repeat 20000
    sample 127
  endr
)";

void time_build(benchmark::State& state, const Project& project) {
  if (!is_built(state, project.build())) {
    return;
  }
  for ([[maybe_unused]] const auto turn : state) {
    benchmark::DoNotOptimize(project.build());
  }
  state.counters["peak_MB"] = static_cast<double>(peak_heap_of([&] { project.build(); })) / 1e6;
}

void add_build(const char* name, std::string_view language, std::string_view source) {
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library's registry owns it.
  benchmark::RegisterBenchmark(name, time_build, project_of(language, source));
}

}  // namespace

void add_builds() {
  add_build("build/bass/100k-lines", "bass",
            "arch snes.cpu\n" + repeated(wdc65816_routine, 10'000));
  add_build("build/basm/30k-instructions", "basm", "  org #40\n" + repeated(z80_routine, 3'000));
  add_build("build/basm/220k-macro-calls", "basm", z80_macros);
}

}  // namespace byteyard::bench
