// Each piece of a program is made twice over: as its text, and as a function that does what it
// says.

#include "tests/core/bsimple/random_program.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <random>
#include <vector>

namespace byteyard::bsimple {
namespace {

constexpr int array_size = 4;
constexpr int function_count = 3;
constexpr std::array signs = {"+", "+",  "-",  "*", "/",  "%", "&", "|",
                              "~", "==", "!=", "<", "<=", ">", ">="};
constexpr std::array edges = {0,     1,      -1,      2,       3,        8,
                              127,   128,    255,     256,     -256,     65535,
                              65536, -65536, 4194304, 8388607, -8388607, -8388608};
constexpr std::array variables = {"a", "b", "x", "y", "z", "far", "g", "h"};

int to_word(std::int64_t value) {
  const int bits = static_cast<int>(value & 0xFFFFFF);
  return bits >= 0x800000 ? bits - 0x1000000 : bits;
}

using Cells = std::map<std::string, std::array<int, array_size>>;

struct State {
  Cells& globals;
  std::string& printed;
  Cells locals;
  int* pointer = nullptr;  // What `p` points to.
  int result = 0;

  int* cell(const std::string& name) {
    return (name == "g" || name == "h" || name == "table" ? globals : locals)[name].data();
  }
};

enum class Flow { onward, end_loop, next_round, leave, jump_to_end };

template <typename Result>
struct Piece {
  std::string text;
  std::function<Result(State&)> run;
};
using Value = Piece<int>;
using Place = Piece<int*>;
using Action = Piece<Flow>;

class Generator {
 public:
  explicit Generator(std::uint32_t seed) : random_(seed) {}

  RandomProgram make() {
    RandomProgram program{"import \"lib/startup.i\"\nvar g, table[4], h;\n"};
    for (int index = 0; index < function_count; ++index) {
      functions_.push_back(function(index));
      program.source += functions_.back().text;
    }
    Cells globals;
    State state{globals, program.printed};
    program.source += "main() {\ng = 0; h = 0;\n" + clearing("table");
    for (int index = 0; index < function_count; ++index) {
      const Value result = call(index, number(), number());
      program.source += fmt::format("printf(\"%d\\n\", {});\n", result.text);
      const int value = result.run(state);
      program.printed += fmt::format("{}\n", value);
    }
    program.source += "}\n";
    return program;
  }

 private:
  int below(std::size_t count) { return static_cast<int>(random_() % count); }

  static std::string clearing(const std::string& array) {
    return fmt::format("[{0} -> 0] = 0; [{0} -> 1] = 0; [{0} -> 2] = 0; [{0} -> 3] = 0;\n", array);
  }

  Value number() {
    const std::array choices = {edges[below(edges.size())], below(20) - 5, below(3000),
                                1 << below(23), to_word(random_())};
    const int value = choices[below(choices.size())];
    return {std::to_string(value), [=](State&) { return value; }};
  }

  static Place variable(const std::string& name) {
    return {name, [=](State& state) { return state.cell(name); }};
  }

  static Value read(const Place& place) {
    return {place.text, [run = place.run](State& state) { return *run(state); }};
  }

  Place place(int depth) {
    const int kind = below(10);
    if (kind == 0) {
      return {"*p", [](State& state) { return state.pointer; }};
    }
    if (kind > 2 || depth == 0) {
      return variable(variables[below(variables.size())]);
    }
    const std::string array = below(2) == 0 ? "table" : "list";
    const std::string base = array == "list" && below(2) == 0 ? "*q" : array;
    const Value index = value(depth - 1);
    const int offset = below(3);
    return {fmt::format("[{} -> ({} & 1) + {}]", base, index.text, offset),
            [array, offset, run = index.run](State& state) {
              return state.cell(array) + (run(state) & 1) + offset;
            }};
  }

  Value call(int index, const Value& first, const Value& second) {
    return {fmt::format("f{}({}, {})", index, first.text, second.text),
            [this, index, first = first.run, second = second.run](State& state) {
              State inner{state.globals, state.printed};
              *inner.cell("b") = second(state);
              *inner.cell("a") = first(state);
              return functions_[index].run(inner);
            }};
  }

  Value value(int depth) {
    const int kind = below(depth == 0 ? 9 : 14);
    if (kind < 3) {
      return number();
    }
    if (kind == 3 && loop_depth_ > 0) {
      return read(variable(fmt::format("i{}", below(loop_depth_))));
    }
    if (kind < 9) {
      return read(place(depth));
    }
    if (kind == 9 && may_call_ && !functions_.empty()) {
      const Value first = value(depth - 1);
      const Value second = value(depth - 1);
      return call(below(functions_.size()), first, second);
    }
    const Value inner = expression(depth - 1);
    const int factor = kind == 10 ? -1 : 1;
    return {fmt::format("{}({})", factor < 0 ? "-" : "", inner.text),
            [factor, run = inner.run](State& state) { return to_word(factor * run(state)); }};
  }

  static Value combine(const Value& left, const std::string& sign, const Value& right) {
    return {fmt::format("{} {} {}", left.text, sign, right.text),
            [sign, left = left.run, right = right.run](State& state) {
              const int first = left(state);
              return evaluate_operator(first, sign, right(state));
            }};
  }

  // Most operators lose nothing, so that a wrong bit lives to be printed.
  Value expression(int depth) {
    Value result = value(depth);
    for (int count = below(4); count > 0; --count) {
      const char* sign = signs[below(below(3) == 0 ? signs.size() : 9)];
      result = combine(result, sign, value(depth));
    }
    return result;
  }

  Value comparison() {
    const Value left = expression(1);
    const char* sign = signs[9 + below(6)];
    const Value result =
        combine(left, sign, below(4) == 0 ? Value{"0", [](State&) { return 0; }} : value(1));
    return {"(" + result.text + ")", result.run};
  }

  Value condition() {
    if (below(4) == 0) {
      return expression(1);
    }
    Value result = comparison();
    while (below(3) == 0) {
      const char* sign = below(2) == 0 ? "&" : "|";
      result = combine(result, sign, comparison());
    }
    return result;
  }

  Action assignment() {
    const Place target = place(2);
    const Value source = below(3) == 0 ? combine(read(target), "+", value(1)) : expression(2);
    return {fmt::format("{} = {};\n", target.text, source.text),
            [target = target.run, source = source.run](State& state) {
              int* cell = target(state);
              *cell = source(state);
              return Flow::onward;
            }};
  }

  Action exit() {
    const int kind = loop_depth_ > 0 ? below(4) : below(2);
    if (kind == 0) {
      const Value result = expression(1);
      return {"return " + result.text + ";\n", [run = result.run](State& state) {
                state.result = run(state);
                return Flow::leave;
              }};
    }
    const Flow flow = std::array{Flow::jump_to_end, Flow::end_loop, Flow::next_round}[kind - 1];
    return {std::array{"goto end;\n", "break;\n", "continue;\n"}[kind - 1],
            [=](State&) { return flow; }};
  }

  Action choice(int depth) {
    const Value test = condition();
    const Action taken =
        below(loop_depth_ > 0 ? 2 : 5) == 0 ? exit() : block(depth - 1, 1 + below(2));
    const Action otherwise = block(depth - 1, below(2));
    return {fmt::format("if {} {{\n{}}}{}\n", test.text, taken.text,
                        otherwise.text.empty() ? "" : " else {\n" + otherwise.text + "}"),
            [test = test.run, taken = taken.run, otherwise = otherwise.run](State& state) {
              return test(state) != 0 ? taken(state) : otherwise(state);
            }};
  }

  // In each form the body sees its counter go from 1 to `rounds`.
  Action loop(int depth) {
    constexpr std::array forms = {"for ({0} = 1; {0} <= {1}; {0} = {0} + 1) {{\n{2}}}\n",
                                  "{0} = 0; while {0} < {1} {{ {0} = {0} + 1;\n{2}}}\n",
                                  "{0} = 0; repeat {{ {0} = {0} + 1;\n{2}}} until {0} == {1};\n"};
    const std::string counter = fmt::format("i{}", loop_depth_++);
    const int rounds = 1 + below(3);
    const bool could_call = may_call_;
    may_call_ = may_call_ && below(3) == 0;
    const Action body = block(depth - 1, 1 + below(4));
    may_call_ = could_call;
    --loop_depth_;
    const int form = below(forms.size());
    const int last_count = rounds + (form == 0 ? 1 : 0);
    return {fmt::format(fmt::runtime(forms[form]), counter, rounds, body.text),
            [counter, rounds, last_count, body = body.run](State& state) {
              for (int round = 1; round <= rounds; ++round) {
                *state.cell(counter) = round;
                const Flow flow = body(state);
                if (flow != Flow::onward && flow != Flow::next_round) {
                  return flow == Flow::end_loop ? Flow::onward : flow;
                }
              }
              *state.cell(counter) = last_count;
              return Flow::onward;
            }};
  }

  static Action print(const Value& value) {
    return {fmt::format("printf(\"%d \", {});\n", value.text), [run = value.run](State& state) {
              const int result = run(state);
              state.printed += fmt::format("{} ", result);
              return Flow::onward;
            }};
  }

  Action statement(int depth) {
    const int kind = below(10);
    if (depth > 0 && kind < 5) {
      return kind < 2 ? choice(depth) : loop(depth);
    }
    return kind == 5 && may_call_ ? print(expression(2)) : assignment();
  }

  static Action sequence(const std::vector<Action>& actions) {
    std::string text;
    for (const Action& action : actions) {
      text += action.text;
    }
    return {text, [actions](State& state) {
              for (const Action& action : actions) {
                if (const Flow flow = action.run(state); flow != Flow::onward) {
                  return flow;
                }
              }
              return Flow::onward;
            }};
  }

  Action block(int depth, int count) {
    std::vector<Action> actions;
    for (; count > 0; --count) {
      actions.push_back(statement(depth));
    }
    return sequence(actions);
  }

  Value function(int index) {
    // Enough single words put `far` out of the reach of IX.
    std::string padding;
    for (int count = below(3) == 0 ? 45 : 0; count > 0; --count) {
      padding += fmt::format("pad{}, ", count);
    }
    const std::string pointee = variables[below(variables.size())];
    const Action body = block(2, 3 + below(5));
    std::vector<Action> prints;
    prints.reserve(variables.size());
    for (const char* name : variables) {
      prints.push_back(print(read(variable(name))));
    }
    prints.push_back(print(read(variable("i0"))));
    prints.push_back(print(read(variable("i1"))));
    const Action ending = sequence(prints);
    return {
        fmt::format(
            "f{}(a, b) {{\nvar x, y, list[4], z, i0, i1, p, q, {}far;\n"
            "x = a; y = b; z = 0; far = 0; i0 = 0; i1 = 0; p = &{}; q = &list;\n{}{}label end;\n{}"
            "return [list -> 0] + [list -> 1] + [list -> 2] + [list -> 3];\n}}\n",
            index, padding, pointee, clearing("list"), body.text, ending.text),
        [pointee, body = body.run, ending = ending.run](State& state) {
          *state.cell("x") = *state.cell("a");
          *state.cell("y") = *state.cell("b");
          state.pointer = state.cell(pointee);
          if (body(state) == Flow::leave) {
            return state.result;
          }
          ending(state);
          const int* list = state.cell("list");
          return to_word(list[0] + list[1] + list[2] + list[3]);
        }};
  }

  std::mt19937 random_;
  std::vector<Value> functions_;
  int loop_depth_ = 0;
  bool may_call_ = true;
};

}  // namespace

int evaluate_operator(int left, const std::string& sign, int right) {
  const int by_zero = left < 0 ? 1 : -1;
  const std::int64_t wide = left;
  const std::array<std::pair<std::string_view, std::int64_t>, 14> results = {{
      {"+", wide + right},
      {"-", wide - right},
      {"*", wide * right},
      {"/", right == 0 ? by_zero : left / right},
      {"%", right == 0 ? left : left % right},
      {"&", left & right},
      {"|", left | right},
      {"~", left ^ right},
      {"==", left == right ? -1 : 0},
      {"!=", left != right ? -1 : 0},
      {"<", left < right ? -1 : 0},
      {"<=", left <= right ? -1 : 0},
      {">", left > right ? -1 : 0},
      {">=", left >= right ? -1 : 0},
  }};
  return to_word(std::find_if(results.begin(), results.end(), [&](const auto& result) {
                   return result.first == sign;
                 })->second);
}

RandomProgram make_random_program(std::uint32_t seed) {
  return Generator(seed).make();
}

}  // namespace byteyard::bsimple
