#include "core/lang/bsimple/generator/function_generator.h"

#include "core/lang/bsimple/generator/expression_generator.h"
#include "core/lang/bsimple/optimiser/loop_registers.h"

namespace byteyard::bsimple {
namespace {

// No label of the compiler's own starts so.
std::string user_label(const std::string& name) {
  return "@label_" + name;
}

class FunctionGenerator {
 public:
  FunctionGenerator(const Function& function, bool optimises)
      : function_(function),
        optimises_(optimises),
        has_frame_(!optimises || !function.locals.empty()),
        frame_(function),
        expressions_(code_, frame_, optimises) {}

  std::vector<Instruction> run() {
    code_.origin = function_.span;
    enter();
    generate(function_.body);
    code_.origin = function_.closing_brace;
    leave();
    return std::move(code_.instructions);
  }

 private:
  struct LoopLabels {
    std::string next_round;
    std::string end;
  };

  void enter() {
    if (!has_frame_) {
      return;
    }
    code_.emit("push", "ix");
    code_.emit("ld", "ix", "0");
    code_.emit("add", "ix", "sp");
    if (frame_.size() == 0) {
      return;
    }
    if (is_displacement(-frame_.size())) {
      code_.emit("lea", "hl", indexed("ix", -frame_.size()));
    } else {
      code_.emit("ld", "hl", std::to_string(-frame_.size()));
      code_.emit("add", "hl", "sp");
    }
    code_.emit("ld", "sp", "hl");
  }

  void leave() {
    if (frame_.size() > 0) {
      code_.emit("ld", "sp", "ix");
    }
    if (has_frame_) {
      code_.emit("pop", "ix");
    }
    code_.emit("ret");
  }

  void generate(const Block& block) {
    for (const Statement& statement : block) {
      code_.origin = statement.span;
      generate(statement);
    }
  }

  void generate(const Statement& statement) {
    using Kind = Statement::Kind;
    switch (statement.kind) {
      case Kind::assign: expressions_.assign(statement); break;
      case Kind::call: expressions_.evaluate(statement.values[0]); break;
      case Kind::leave:
        if (!statement.values.empty()) {
          expressions_.evaluate(statement.values[0]);
        }
        leave();
        break;
      case Kind::label: code_.place(user_label(statement.label)); break;
      case Kind::jump:
        store_residents();
        code_.jump("", user_label(statement.label));
        break;
      case Kind::choose: generate_choice(statement); break;
      case Kind::loop:
      case Kind::repeat: generate_loop(statement); break;
      case Kind::end_loop: code_.jump("", loops_.back().end); break;
      case Kind::next_round: code_.jump("", loops_.back().next_round); break;
    }
  }

  void branch(const Condition& condition, bool wanted, const std::string& label) {
    code_.origin = condition.span;
    expressions_.branch(condition.test, wanted, label);
  }

  void generate_choice(const Statement& choice) {
    const std::string end = code_.new_label("end_if");
    for (std::size_t index = 0; index < choice.blocks.size(); ++index) {
      const bool is_last = index + 1 == choice.blocks.size();
      const std::string next = is_last ? end : code_.new_label("else");
      if (index < choice.conditions.size()) {
        branch(choice.conditions[index], false, next);
      }
      generate(choice.blocks[index]);
      if (!is_last) {
        code_.jump("", end);
      }
      code_.place(next);
    }
  }

  // The test stands at both ends of the body, so that a round takes one jump and not two.
  void generate_loop(const Statement& loop) {
    const bool tests_first = loop.kind == Statement::Kind::loop;
    const std::string top = code_.new_label("loop");
    const LoopLabels labels{code_.new_label("next"), code_.new_label("end_loop")};
    if (optimises_) {
      frame_.residences = choose_residences(loop, frame_);
    }
    for (const Residence& residence : frame_.residences) {
      code_.emit("ld", residence.name, home_of(residence));
    }
    code_.residences = frame_.residences;
    if (tests_first && !loop.conditions.empty()) {
      branch(loop.conditions[0], false, labels.end);
    }
    code_.place(top);
    loops_.push_back(labels);
    generate(loop.blocks[0]);
    loops_.pop_back();
    code_.place(labels.next_round);
    if (tests_first) {
      generate(loop.blocks[1]);
    }
    if (loop.conditions.empty()) {
      code_.origin = loop.span;
      code_.jump("", top);
    } else {
      branch(loop.conditions[0], tests_first, top);
    }
    code_.place(labels.end);
    store_residents();
    frame_.residences.clear();
    code_.residences.clear();
  }

  std::string home_of(const Residence& residence) const {
    return std::string(1, '(').append(indexed("ix", frame_.offset_of(residence.local))) + ')';
  }

  void store_residents() {
    for (const Residence& residence : frame_.residences) {
      if (residence.is_written) {
        code_.emit("ld", home_of(residence), residence.name);
      }
    }
  }

  const Function& function_;
  bool optimises_;
  bool has_frame_;
  Code code_;
  Frame frame_;
  ExpressionGenerator expressions_;
  std::vector<LoopLabels> loops_;
};

}  // namespace

std::vector<Instruction> generate(const Function& function, bool optimises) {
  return FunctionGenerator(function, optimises).run();
}

}  // namespace byteyard::bsimple
