#include "core/lang/bsimple/optimiser/loop_registers.h"

#include <cstdlib>
#include <map>

namespace byteyard::bsimple {
namespace {

// Roughly the cycles that a register saves, against the frame.
constexpr int gain_of_read = 3;
constexpr int gain_of_step = 9;
constexpr int gain_of_write = -3;

struct Use {
  int gain_in_iy = 0;
  int gain_in_bc = 0;
  bool is_written = false;
};

class UseCounter {
 public:
  std::map<int, Use> uses;
  bool is_eligible = true;

  void count_inside(const Statement& statement) {
    for (const Expression& value : statement.values) {
      count(value);
    }
    for (const Condition& condition : statement.conditions) {
      count(condition.test);
    }
    for (const Block& block : statement.blocks) {
      for (const Statement& inner : block) {
        count(inner);
      }
    }
  }

 private:
  void count(const Statement& statement) {
    using Kind = Statement::Kind;
    if (statement.kind == Kind::label || statement.kind == Kind::loop ||
        statement.kind == Kind::repeat) {
      is_eligible = false;
      return;
    }
    if (statement.kind == Kind::assign &&
        statement.values[0].kind == Expression::Kind::local_address) {
      Use& use = uses[statement.values[0].local];
      const Expression* step = step_of(statement);
      use.is_written = true;
      use.gain_in_iy += step != nullptr ? gain_of_step : gain_of_write;
      use.gain_in_bc += step != nullptr && is_short_step(*step) ? gain_of_step : gain_of_write;
    }
    count_inside(statement);
  }

  void count(const Expression& expression) {
    is_eligible = is_eligible && expression.kind != Expression::Kind::call;
    if (const std::optional<int> local = expression.as_local()) {
      uses[*local].gain_in_iy += gain_of_read;
      uses[*local].gain_in_bc += gain_of_read;
    }
    for (const Expression& operand : expression.operands) {
      count(operand);
    }
  }
};

}  // namespace

std::vector<Residence> choose_residences(const Statement& loop, const Frame& frame) {
  UseCounter counter;
  counter.count_inside(loop);
  std::vector<Residence> residences;
  if (!counter.is_eligible) {
    return residences;
  }
  for (const std::string_view name : {"iy", "bc"}) {
    std::optional<Residence> best;
    int best_gain = 0;
    for (const auto& [local, use] : counter.uses) {
      const int gain = name == "iy" ? use.gain_in_iy : use.gain_in_bc;
      if (gain > best_gain && frame.is_private(local) && is_displacement(frame.offset_of(local))) {
        best = {local, name, use.is_written};
        best_gain = gain;
      }
    }
    if (best) {
      residences.push_back(*best);
      counter.uses.erase(best->local);
    }
  }
  return residences;
}

const Expression* step_of(const Statement& assignment) {
  const Expression& target = assignment.values[0];
  const Expression& value = assignment.values[1];
  const bool is_step = target.kind == Expression::Kind::local_address && target.number == 0 &&
                       value.operators.size() == 1 && value.operators[0] == Operator::add &&
                       value.operands[0].as_local() == target.local;
  return is_step ? &value.operands[1] : nullptr;
}

bool is_short_step(const Expression& step) {
  constexpr int longest = 6;
  return step.is_number() && std::abs(step.number) <= longest;
}

}  // namespace byteyard::bsimple
