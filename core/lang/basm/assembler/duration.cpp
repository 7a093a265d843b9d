#include "core/lang/basm/assembler/duration.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/isa/z80.h"
#include "core/lang/basm/failure.h"
#include "core/lang/basm/word_list.h"

// On a CPC each byte that is fetched, read or written takes one microsecond. The rest is the time
// that an instruction spends inside the Z80.
namespace byteyard::basm {
namespace {

using isa::z80::Form;
using O = isa::z80::Operand;

bool has(const Form& form, std::initializer_list<O> shapes) {
  return std::find_first_of(form.operands.begin(), form.operands.end(), shapes.begin(),
                            shapes.end()) != form.operands.end();
}

bool has_pair(const Form& form) {
  return has(form, {O::bc, O::de, O::hl, O::sp, O::ix, O::iy});
}

int time_for_operands(const Form& form, std::string_view name) {
  if (has(form, {O::at_bc, O::at_de, O::at_hl, O::at_ix, O::at_iy, O::at_value})) {
    const bool writes_back = has_word("inc dec rlc rrc rl rr sla sra sll srl res set", name);
    return (writes_back || has_pair(form) ? 2 : 1) + (form.has_displacement ? 1 : 0);
  }
  if (has_word("add adc sbc", name) && has_pair(form)) {
    return 2;
  }
  const bool is_slow_load =
      has(form, {O::i, O::r}) || (form.operands[0] == O::sp && !has(form, {O::value}));
  return (name == "ld" && is_slow_load) || (has_word("inc dec", name) && has_pair(form)) ? 1 : 0;
}

int time_beyond_fetching(const Form& form) {
  const std::string_view name = name_of(form.mnemonic);
  const bool has_condition = form.operands[name == "ret" ? 0 : 1] != O::none;
  if (name == "jp") {
    return 0;
  }
  if (name == "jr" || name == "call") {
    return has_condition ? 0 : (name == "jr" ? 1 : 2);
  }
  if (name == "in" || name == "out") {
    return has(form, {O::at_c}) ? 2 : 1;
  }
  if (name == "djnz" || (name == "ret" && has_condition)) {
    return 1;
  }
  if (has_word("pop ret reti retn cpi cpd cpir cpdr", name)) {
    return 2;
  }
  if (has_word("push rst rld rrd ldi ldd ldir lddr ini ind inir indr outi outd otir otdr", name)) {
    return 3;
  }
  return has(form, {O::at_sp}) ? 5 : time_for_operands(form, name);
}

}  // namespace

std::int32_t duration_of(std::span<const std::uint8_t> code) {
  std::int32_t duration = 0;
  while (!code.empty()) {
    const Form* form = isa::z80::decode(code);
    if (form == nullptr) {
      throw Failure(
          fmt::format("the bytes from #{:02X} on are no whole instruction, so they cannot be timed",
                      code.front()));
    }
    duration += form->size() + time_beyond_fetching(*form);
    code = code.subspan(form->size());
  }
  return duration;
}

}  // namespace byteyard::basm
