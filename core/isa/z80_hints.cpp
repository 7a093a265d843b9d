#include <algorithm>

#include "core/isa/z80.h"

namespace byteyard::isa::z80 {
namespace {

constexpr std::size_t most_forms_suggested = 10;

std::string spell(std::string_view mnemonic, std::span<const Operand> operands) {
  std::string text(mnemonic);
  for (std::size_t index = 0; index < operands.size() && operands[index] != Operand::none;
       ++index) {
    text.append(index == 0 ? " " : ",").append(name_of(operands[index]));
  }
  return text;
}

// The forms that share the most leading operands with what was written.
std::vector<std::string> nearest_forms(std::string_view name, std::span<const Operand> operands,
                                       Cpu cpu) {
  const std::optional<Mnemonic> mnemonic = find_mnemonic(name, cpu);
  std::vector<std::string> nearest;
  std::ptrdiff_t best = 0;
  for (const Form& form : forms(cpu)) {
    const auto shared =
        std::mismatch(operands.begin(), operands.end(), form.operands.begin(), form.operands.end())
            .first -
        operands.begin();
    if (form.mnemonic != mnemonic || shared < best) {
      continue;
    }
    if (shared > best) {
      best = shared;
      nearest.clear();
    }
    nearest.push_back(spell(name, form.operands));
  }
  return nearest;
}

}  // namespace

std::string explain_absence(std::string_view mnemonic, std::span<const Operand> operands, Cpu cpu) {
  const std::string written = spell(mnemonic, operands);
  const std::vector<std::string> nearest = nearest_forms(mnemonic, operands, cpu);
  if (std::count(nearest.begin(), nearest.end(), written) > 0) {
    return "a jump to an index register takes no displacement";
  }
  std::string message = std::array{"the Z80", "the Z180", "the eZ80"}[static_cast<int>(cpu)];
  message.append(" has no '").append(written).append("'");
  if (operands.empty() && !nearest.empty()) {
    message = std::string("'").append(written).append("' needs operands");
  }
  for (std::size_t index = 0; index < nearest.size() && nearest.size() <= most_forms_suggested;
       ++index) {
    message.append(index == 0 ? "; it has: " : " | ").append(nearest[index]);
  }
  return message;
}

}  // namespace byteyard::isa::z80
