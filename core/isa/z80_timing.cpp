#include "core/isa/z80_timing.h"

#include <algorithm>

// On both machines each byte that is fetched, read or written takes one unit. The rest is the time
// that an instruction spends inside the processor.
namespace byteyard::isa::z80 {
namespace {

using O = Operand;

constexpr std::string_view writers_back = "inc dec rlc rrc rl rr sla sra sll srl res set";

bool has(const Form& form, std::initializer_list<O> shapes) {
  return std::find_first_of(form.operands.begin(), form.operands.end(), shapes.begin(),
                            shapes.end()) != form.operands.end();
}

bool has_pair(const Form& form) {
  return has(form, {O::bc, O::de, O::hl, O::sp, O::ix, O::iy});
}

bool has_memory(const Form& form) {
  return has(form, {O::at_bc, O::at_de, O::at_hl, O::at_ix, O::at_iy, O::at_value});
}

bool has_condition(const Form& form, std::string_view name) {
  return name == "djnz" || form.operands[name == "ret" ? 0 : 1] != O::none;
}

Time exactly(int time) {
  return {time, time};
}

int cpc_operand_time(const Form& form, std::string_view name) {
  if (has_memory(form)) {
    return (is_among(writers_back, name) || has_pair(form) ? 2 : 1) +
           (form.has_displacement ? 1 : 0);
  }
  if (is_among("add adc sbc", name) && has_pair(form)) {
    return 2;
  }
  const bool is_slow_load =
      has(form, {O::i, O::r}) || (form.operands[0] == O::sp && !has(form, {O::value}));
  return (name == "ld" && is_slow_load) || (is_among("inc dec", name) && has_pair(form)) ? 1 : 0;
}

Time cpc_time_beyond_fetching(const Form& form) {
  const std::string_view name = name_of(form.mnemonic);
  const bool is_conditional = has_condition(form, name);
  if (name == "jp") {
    return exactly(0);
  }
  if (name == "jr" || name == "call") {
    const int taken = name == "jr" ? 1 : 2;
    return {is_conditional ? 0 : taken, taken};
  }
  if (name == "in" || name == "out") {
    return exactly(has(form, {O::at_c}) ? 2 : 1);
  }
  if (name == "djnz" || (name == "ret" && is_conditional)) {
    return {1, name == "ret" ? 3 : 2};
  }
  if (is_among("pop ret reti retn cpi cpd cpir cpdr", name)) {
    return {2, is_among("cpir cpdr", name) ? 4 : 2};
  }
  if (is_among("push rst rld rrd ldi ldd ini ind outi outd", name)) {
    return exactly(3);
  }
  if (is_among("ldir lddr inir indr otir otdr", name)) {
    return {3, 4};
  }
  return exactly(has(form, {O::at_sp}) ? 5 : cpc_operand_time(form, name));
}

// A call or a return with a suffix moves a byte for the mode, and an address of either length.
Time ez80_flow_time(const Form& form, std::string_view name, int word, bool has_suffix) {
  const Time stacked = has_suffix ? Time{3, 4} : exactly(word);
  const bool is_conditional = has_condition(form, name);
  if (name == "call") {
    return {is_conditional ? 0 : stacked.least, stacked.most};
  }
  if (name == "ret" && is_conditional) {
    return {1, 3 + stacked.most};
  }
  if (is_among("ret reti retn rst", name)) {
    return {2 + stacked.least, 2 + stacked.most};
  }
  const int taken = name == "djnz" || (name == "jp" && !has(form, {O::value})) ? 2 : 1;
  return {is_conditional ? 0 : taken, taken};
}

}  // namespace

Time time_on_cpc(const Form& form) {
  return cpc_time_beyond_fetching(form) += exactly(form.size());
}

Time time_on_ez80(const Form& form, bool has_long_data, bool has_suffix) {
  const std::string_view name = name_of(form.mnemonic, Cpu::ez80);
  const int word = has_long_data ? 3 : 2;
  if (is_among("jp jr djnz call ret reti retn rst", name)) {
    return ez80_flow_time(form, name, word, has_suffix);
  }
  if (is_among("push pop pea", name) || has(form, {O::at_sp})) {
    return exactly(name == "ex" ? 2 * word : word);
  }
  if (is_among("in out in0 out0 tstio", name)) {
    return exactly(1);
  }
  if (is_among("mlt rld rrd", name)) {
    return exactly(name == "mlt" ? 4 : 3);
  }
  // The block instructions. One that repeats is not fetched again.
  if (form.page == 0xED && form.opcode >= 0x80 && form.operands[0] == O::none) {
    const bool repeats = name.find('r') != std::string_view::npos;
    const int once = name.starts_with("cp") ? 1 : 3;
    return {repeats ? once - (has_suffix ? 3 : 2) : once, once};
  }
  if (!has_memory(form)) {
    return exactly(0);
  }
  return exactly(has_pair(form) ? word : (is_among(writers_back, name) ? 3 : 1));
}

}  // namespace byteyard::isa::z80
