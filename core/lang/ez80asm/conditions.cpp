#include "core/lang/ez80asm/assembly.h"

namespace byteyard::ez80asm {

bool assemble_condition(Assembly& assembly, const Line& line) {
  std::vector<Condition>& conditions = assembly.conditions;
  const std::string name = directive_name(line.operation);
  if (name == "if") {
    const bool is_reached = conditions.empty() || conditions.back().is_taken;
    // It is open before its value is read, so that a mistake there leaves its ENDIF a partner.
    conditions.push_back({.opened_at = assembly.origin(line.statement.span), .is_over = true});
    if (is_reached) {
      conditions.back().is_taken = assembly.value_now(line.operands) != 0;
      conditions.back().is_over = conditions.back().is_taken;
    }
    return true;
  }
  if (name != "else" && name != "endif") {
    return false;
  }
  if (conditions.empty() || (name == "else" && conditions.back().has_else)) {
    line.operation.fail(name == "else" ? "this ELSE has no IF" : "this ENDIF has no IF");
  }
  if (name == "else") {
    conditions.back().is_taken = !conditions.back().is_over;
    conditions.back().has_else = true;
  } else {
    conditions.pop_back();
  }
  return true;
}

}  // namespace byteyard::ez80asm
