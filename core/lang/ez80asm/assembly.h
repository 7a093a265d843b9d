#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/isa/z80.h"
#include "core/lang/budget.h"
#include "core/lang/ez80asm/assemble.h"
#include "core/lang/ez80asm/labels.h"
#include "core/lang/ez80asm/macro.h"
#include "core/lang/ez80asm/output.h"
#include "core/source/flat_map.h"

namespace byteyard::ez80asm {

inline constexpr Limits limits{
    .deepest_nesting = 100,
    .too_deep = "nested more than {} deep; does a macro or an include use itself?"};

struct Condition {
  Origin opened_at;
  bool is_taken = false;  // The branch that is being read.
  bool is_over = false;   // Neither branch can be, or the first already was.
  bool has_else = false;
};

// All the state of one build.
struct Assembly {
  const BuildContext& context;
  const Settings& settings;
  Output output;
  bool is_adl;
  isa::z80::Cpu cpu = isa::z80::Cpu::ez80;
  Labels labels;
  StableMap<std::string, Macro> macros;  // By their names in lower case.
  Macro* recording = nullptr;
  Macro discarded;  // Where the body of a mistaken definition goes.
  std::vector<Condition> conditions;

  ExpansionId expansion = no_expansion;
  Budget budget{limits};
  std::size_t text_read = 0;

  Origin origin(Span span) const { return {span, expansion}; }
  // One that must wait is kept to the end, so it counts as text.
  Expression expression(Piece text) {
    constexpr std::size_t cost_of_waiting_step = 32;
    Expression result(text, labels, output.here());
    text_read += result.is_ready() ? 0 : cost_of_waiting_step * (1 + result.size());
    return result;
  }
  // For a value that decides a size or an address, and so cannot wait.
  std::int32_t value_now(Piece text) {
    return expression(text).value("; here it must be defined above");
  }
};

void assemble_file(Assembly& assembly, const SourceFile& file);
// Runs `work` one include or macro call deeper, with local labels of its own.
void descend(Assembly& assembly, const Line& line, std::string description, bool is_macro,
             const std::function<void()>& work);

// False if the line's operation is none of theirs.
bool assemble_instruction(Assembly& assembly, const Line& line);
bool assemble_directive(Assembly& assembly, const Line& line);
bool assemble_condition(Assembly& assembly, const Line& line);

// In lower case, without the dot that a directive may have.
std::string directive_name(Piece operation);
std::vector<std::string> directive_names();

}  // namespace byteyard::ez80asm
