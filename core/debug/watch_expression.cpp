#include "core/debug/watch_expression.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <initializer_list>
#include <optional>
#include <utility>

#include "core/debug/call_stack.h"
#include "core/source/text.h"
#include "core/workbench/source_index.h"

namespace byteyard {
namespace {

using Number = std::int64_t;

// This bounds the nesting too.
constexpr std::size_t longest_expression = 200;

struct Operator {
  std::string_view sign;
  Number (*apply)(Number, Number);
};

template <typename Operation>
Number apply(Number left, Number right) {
  return static_cast<Number>(Operation()(left, right));
}

WatchExpression constant(Number value) {
  return [value](const emu::Processor&) { return value; };
}

std::optional<Number> read_number(std::string_view word) {
  const std::size_t prefix = word.starts_with("0x") ? 2 : word[0] == '$' || word[0] == '#' ? 1 : 0;
  std::uint32_t value = 0;
  const char* end = word.data() + word.size();
  const auto result = std::from_chars(word.data() + prefix, end, value, prefix > 0 ? 16 : 10);
  return result.ec == std::errc() && result.ptr == end ? std::optional<Number>(value)
                                                       : std::nullopt;
}

// Where the stack pointer and the program counter have two letters, they are no pair.
bool is_pair(const emu::Register& candidate) {
  return candidate.name.size() == 2 && candidate.bits >= 16 &&
         candidate.name.find_first_of("IP") == std::string::npos;
}

// A register's title may list its aliases, as in "x8 (fp, s0)".
bool is_called(std::string title, std::string_view name) {
  std::replace_if(
      title.begin(), title.end(),
      [](char letter) { return letter == '(' || letter == ',' || letter == ')'; }, ' ');
  return fmt::format(" {} ", title).find(fmt::format(" {} ", name)) != std::string::npos;
}

std::optional<WatchExpression> read_register(const std::string& name,
                                             const emu::Processor& processor) {
  const std::vector<emu::Register> registers = processor.registers();
  const auto part = [](std::size_t index, int shift, std::uint64_t mask) -> WatchExpression {
    return [=](const emu::Processor& running) {
      return static_cast<Number>(running.registers()[index].value >> shift & mask);
    };
  };
  std::optional<WatchExpression> half;
  for (std::size_t index = 0; index < registers.size(); ++index) {
    const std::string own = upper_case(registers[index].name);
    if (is_called(own, name)) {
      return part(index, 0, ~std::uint64_t{0});
    }
    if (name.size() == 1 && is_pair(registers[index]) && own.find(name) != std::string::npos) {
      half = part(index, own.starts_with(name) ? 8 : 0, 0xFF);
    }
  }
  return half;
}

class Parser {
 public:
  Parser(std::string_view text, const Executable& executable, const emu::Processor& processor)
      : rest_(text), executable_(executable), processor_(processor) {}

  WatchExpression whole() {
    WatchExpression result = either();
    if (!rest_.empty()) {
      throw ExpressionError(fmt::format("expected an operator before '{}'", rest_));
    }
    return result;
  }

 private:
  WatchExpression either() { return chain(&Parser::both, {{"||", apply<std::logical_or<>>}}); }
  WatchExpression both() { return chain(&Parser::comparison, {{"&&", apply<std::logical_and<>>}}); }

  WatchExpression comparison() {
    return chain(&Parser::sum, {{"==", apply<std::equal_to<>>},
                                {"!=", apply<std::not_equal_to<>>},
                                {"<=", apply<std::less_equal<>>},
                                {">=", apply<std::greater_equal<>>},
                                {"<", apply<std::less<>>},
                                {">", apply<std::greater<>>}});
  }

  WatchExpression sum() {
    return chain(
        &Parser::value,
        {{"+", apply<std::plus<>>}, {"-", apply<std::minus<>>}, {"&", apply<std::bit_and<>>}});
  }

  WatchExpression chain(WatchExpression (Parser::*operand)(),
                        std::initializer_list<Operator> operators) {
    WatchExpression result = (this->*operand)();
    for (const Operator* next = operators.begin(); next != operators.end();) {
      if (!accept(next->sign)) {
        ++next;
        continue;
      }
      result = [left = std::move(result), right = (this->*operand)(),
                combine = next->apply](const emu::Processor& processor) {
        return combine(left(processor), right(processor));
      };
      next = operators.begin();
    }
    return result;
  }

  WatchExpression value() {
    if (accept("-")) {
      return [inner = value()](const emu::Processor& processor) { return -inner(processor); };
    }
    if (accept("(")) {
      return closed_by(")");
    }
    if (accept("[")) {
      return word_at(closed_by("]"));
    }
    if (accept("*")) {
      return word_at(value());
    }
    const bool wants_address = accept("&");
    const std::string_view word = rest_.substr(0, rest_.find_first_of(" +-&|=!<>()[]"));
    rest_.remove_prefix(word.size());
    if (word.empty()) {
      throw ExpressionError("expected a number, a register or a symbol");
    }
    // To an assembler `&` starts a hexadecimal number.
    if (wants_address && !is_compiled(executable_) && !value_of_symbol(executable_, word)) {
      if (const std::optional<Number> number = read_number(fmt::format("${}", word))) {
        return constant(*number);
      }
    }
    if (const std::optional<Number> number = read_number(word)) {
      return constant(*number);
    }
    if (has_variable(executable_, word)) {
      return variable(std::string(word), wants_address);
    }
    if (std::optional<WatchExpression> found = read_register(upper_case(word), processor_)) {
      return std::move(*found);
    }
    if (const std::optional<Number> symbol = value_of_symbol(executable_, word)) {
      return constant(*symbol);
    }
    throw ExpressionError(fmt::format("'{}' is no register or symbol", word));
  }

  // A compiled language's word is as its variables are: several bytes, with a sign.
  WatchExpression word_at(WatchExpression address) const {
    return [&executable = executable_,
            address = std::move(address)](const emu::Processor& processor) -> Number {
      const auto start = static_cast<std::uint32_t>(address(processor));
      if (executable.program.call_frames.word_size > 0) {
        return read_word(executable, processor, start);
      }
      return static_cast<Number>(processor.peek(start).value_or(emu::MemoryWord{}).value);
    };
  }

  WatchExpression variable(std::string name, bool wants_address) const {
    return [&executable = executable_, name = std::move(name),
            wants_address](const emu::Processor& processor) -> Number {
      const std::optional<VariableState> state = read_variable(executable, processor, name);
      if (!state || state->values.empty()) {
        throw ExpressionError(fmt::format("'{}' is not in scope here", name));
      }
      return wants_address ? state->address.value_or(0) : state->values.front();
    };
  }

  WatchExpression closed_by(std::string_view bracket) {
    WatchExpression inner = either();
    if (!accept(bracket)) {
      throw ExpressionError(fmt::format("a '{}' is missing", bracket));
    }
    return inner;
  }

  bool accept(std::string_view sign) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
    const bool is_next = rest_.starts_with(sign) && !(sign == "&" && rest_.starts_with("&&"));
    rest_.remove_prefix(is_next ? sign.size() : 0);
    return is_next;
  }

  std::string_view rest_;
  const Executable& executable_;
  const emu::Processor& processor_;
};

}  // namespace

WatchExpression compile_expression(std::string_view text, const Executable& executable,
                                   const emu::Processor& processor) {
  if (text.size() > longest_expression) {
    throw ExpressionError(
        fmt::format("an expression has at most {} characters", longest_expression));
  }
  return Parser(text, executable, processor).whole();
}

WatchExpression compile_condition(std::string_view text, const Executable& executable,
                                  const emu::Processor& processor) {
  return [test = compile_expression(text, executable, processor)](const emu::Processor& running) {
    try {
      return test(running);
    } catch (const ExpressionError&) {
      return Number{0};
    }
  };
}

}  // namespace byteyard
