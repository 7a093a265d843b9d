#include "core/lang/baslike/compiler.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "core/lang/baslike/operands.h"
#include "core/source/flat_map.h"
#include "core/source/text.h"

namespace byteyard::baslike {
namespace {

using emu::Address;
using emu::baslike::Instruction;
using emu::baslike::Operation;
using emu::baslike::slot_size;
using emu::baslike::Source;

// One op as written.
struct Statement {
  Operation operation;
  const Word& op;
  const Word& operand;  // The op again, if it takes none.

  Span span() const { return {op.span.begin, operand.span.end}; }
};

// An IF or FNC that is still open, and the jump that waits to learn where it ends.
struct Block {
  const Word* op;
  Address jump;
  bool has_else = false;

  bool is_function() const { return op->text == "FNC"; }
};

// Labels, or functions: either may be used before it is defined.
struct Names {
  std::string_view kind;
  std::string_view defining_op;
  Subject (*unknown)(std::string_view name);
  WordMap<Symbol> definitions;
  std::vector<std::pair<const Word*, Address>> uses;
};

class Compiler {
 public:
  Compiler(const std::vector<Word>& words, Diagnostics& diagnostics)
      : words_(words), diagnostics_(diagnostics) {}

  Program run();

  void plain(const Statement& statement) { emit(statement, {statement.operation}); }
  void arithmetic(const Statement& statement);
  void select(const Statement& statement);
  void print(const Statement& statement);
  void open_if(const Statement& statement);
  void open_else(const Statement& statement);
  void close_if(const Statement& statement);
  void label(const Statement& statement) { define(labels_, statement.operand); }
  void jump(const Statement& statement);
  void open_function(const Statement& statement);
  void close_function(const Statement& statement);
  void call(const Statement& statement);
  void return_with(const Statement& statement);

 private:
  void check_operand(const Word& word);
  void skip_unknown(const Word& word);
  Block* innermost_if(const Statement& statement);
  void abandon_block();
  void define(Names& names, const Word& name);
  void resolve(const Names& names);

  OperandReader read() const { return {diagnostics_, in_function_}; }
  Address here() const { return static_cast<Address>(program_.output.size()); }
  Address reserve(const Statement& statement, std::uint32_t size);
  Address emit(const Statement& statement, const Instruction& instruction);
  void aim(Address slot, Address target);

  const std::vector<Word>& words_;
  std::size_t next_ = 0;
  Diagnostics& diagnostics_;
  Program program_;
  std::vector<Block> blocks_;
  bool in_function_ = false;
  Names labels_{"label", "DEF", unknown_value};
  Names functions_{"function", "FNC", unknown_operation};
};

struct Op {
  std::string_view name;
  void (Compiler::*compile)(const Statement&);
  Operation operation;
  std::string_view operand;  // What it takes, for messages.
};

constexpr std::array<Op, 22> ops = {{
    {"MDS", &Compiler::select, Operation::select_write, "a cell's number"},
    {"MDX", &Compiler::select, Operation::select_read, "a cell's number"},
    {"SET", &Compiler::arithmetic, Operation::set, "a value"},
    {"ADD", &Compiler::arithmetic, Operation::add, "a value"},
    {"MUL", &Compiler::arithmetic, Operation::multiply, "a value"},
    {"DIV", &Compiler::arithmetic, Operation::divide, "a value"},
    {"NEG", &Compiler::plain, Operation::negate, ""},
    {"PRN", &Compiler::print, Operation::print_value, "a word to print"},
    {"MEM", &Compiler::plain, Operation::print_cells, ""},
    {"IFE", &Compiler::open_if, Operation::if_equal, "a value"},
    {"IFL", &Compiler::open_if, Operation::if_less, "a value"},
    {"IFG", &Compiler::open_if, Operation::if_greater, "a value"},
    {"ELS", &Compiler::open_else, Operation::jump, ""},
    {"ENF", &Compiler::close_if, Operation::data, ""},
    {"DEF", &Compiler::label, Operation::data, "a name"},
    {"JMP", &Compiler::jump, Operation::jump, "a label"},
    {"FNC", &Compiler::open_function, Operation::jump, "a name"},
    {"END", &Compiler::close_function, Operation::leave, ""},
    {"CAL", &Compiler::call, Operation::call, "a function's name"},
    {"RET", &Compiler::return_with, Operation::return_with, "a cell's number"},
    {"PUSH", &Compiler::plain, Operation::save_cells, ""},
    {"POP", &Compiler::plain, Operation::restore_cells, ""},
}};

const Op* find_op(std::string_view name) {
  const auto found =
      std::find_if(ops.begin(), ops.end(), [&](const Op& op) { return op.name == name; });
  return found == ops.end() ? nullptr : &*found;
}

Program Compiler::run() {
  while (next_ < words_.size()) {
    const Word& word = words_[next_++];
    const Op* op = find_op(word.text);
    if (op == nullptr) {
      skip_unknown(word);
    } else if (op->operand.empty()) {
      (this->*op->compile)({op->operation, word, word});
    } else if (next_ < words_.size()) {
      check_operand(words_[next_]);
      (this->*op->compile)({op->operation, word, words_[next_++]});
    } else {
      diagnostics_.error({word.span}, fmt::format("{} needs {} after it", op->name, op->operand));
    }
  }
  while (!blocks_.empty()) {
    abandon_block();
  }
  resolve(labels_);
  resolve(functions_);
  program_.image.segments.push_back({0, program_.output});
  return std::move(program_);
}

void Compiler::check_operand(const Word& word) {
  if (const std::optional<char32_t> space = false_space_in(word)) {
    const Subject found = stray_character(*space);
    diagnostics_.advise(
        {word.span},
        {fmt::format("'{}' is one word, which has a {}", word.text, found.text), found});
  }
}

void Compiler::skip_unknown(const Word& word) {
  std::string message = fmt::format("unknown op '{}'", word.text);
  Subject subject = unknown_operation(word.text);
  const auto odd = std::find_if(word.text.begin(), word.text.end(),
                                [](char letter) { return (letter & 0x80) != 0; });
  if (odd != word.text.end()) {
    const auto offset = static_cast<std::size_t>(odd - word.text.begin());
    subject = stray_character(first_character(word.text.substr(offset)).code);
    message += ", which has a " + subject.text;
  } else if (find_op(upper_case(word.text)) != nullptr) {
    message += "; ops are upper case: " + upper_case(word.text);
    subject = {};
  } else if (word.text == "SUB") {
    message += "; to subtract, ADD a negative number";
  } else if (next_ > 2 && words_[next_ - 3].text == "PRN") {
    message += "; to print several words, put them in quotes";
  }
  diagnostics_.error({word.span}, {message, subject});
  // What follows is most likely its operand, and not another mistake.
  while (next_ < words_.size() && find_op(words_[next_].text) == nullptr &&
         !is_letter(words_[next_].text[0])) {
    ++next_;
  }
}

void Compiler::arithmetic(const Statement& statement) {
  emit(statement, {statement.operation, read().value(statement.operand)});
}

void Compiler::select(const Statement& statement) {
  const Operand cell = statement.operation == Operation::select_write
                           ? read().write_cell(statement.operand)
                           : read().read_cell(statement.operand);
  emit(statement, {statement.operation, cell});
}

void Compiler::print(const Statement& statement) {
  if (const std::optional<Operand> operand = read().printed(statement.operand)) {
    emit(statement, {Operation::print_value, *operand});
    return;
  }
  const std::string text = printable(statement.operand.text);
  const auto size = static_cast<std::uint32_t>(text.size());
  emit(statement, {Operation::print_text, {Source::literal, static_cast<std::int32_t>(size)}});
  const Address address = reserve(statement, emu::baslike::padded_to_slots(size));
  std::copy(text.begin(), text.end(), program_.output.begin() + address);
}

void Compiler::open_if(const Statement& statement) {
  arithmetic(statement);
  blocks_.push_back({&statement.op, emit(statement, {Operation::data})});
}

void Compiler::open_else(const Statement& statement) {
  Block* block = innermost_if(statement);
  if (block == nullptr) {
    return;
  }
  if (block->has_else) {
    diagnostics_.error({statement.span()}, "this IF already has an ELS",
                       {{"the IF is here", block->op->span}});
  }
  const Address over_else = emit(statement, {Operation::jump});
  aim(block->jump, here());
  *block = {block->op, over_else, true};
}

void Compiler::close_if(const Statement& statement) {
  if (const Block* block = innermost_if(statement)) {
    aim(block->jump, here());
    blocks_.pop_back();
  }
}

Block* Compiler::innermost_if(const Statement& statement) {
  if (blocks_.empty() || blocks_.back().is_function()) {
    diagnostics_.warning({statement.span()},
                         fmt::format("this {} has no IF and does nothing", statement.op.text));
    return nullptr;
  }
  return &blocks_.back();
}

void Compiler::jump(const Statement& statement) {
  labels_.uses.emplace_back(&statement.operand, emit(statement, {Operation::jump}));
}

void Compiler::open_function(const Statement& statement) {
  // Functions do not nest, so one that is still open lacks its END.
  while (in_function_) {
    abandon_block();
  }
  blocks_.push_back({&statement.op, emit(statement, {Operation::jump})});
  in_function_ = true;
  define(functions_, statement.operand);
}

void Compiler::close_function(const Statement& statement) {
  if (!in_function_) {
    diagnostics_.error({statement.span()}, "this END has no FNC; an IF is closed by ENF");
    return;
  }
  while (!blocks_.back().is_function()) {
    abandon_block();
  }
  plain(statement);
  aim(blocks_.back().jump, here());
  blocks_.pop_back();
  in_function_ = false;
}

void Compiler::abandon_block() {
  const Block& block = blocks_.back();
  diagnostics_.error({block.op->span}, fmt::format("this {} has no {}", block.op->text,
                                                   block.is_function() ? "END" : "ENF"));
  in_function_ = in_function_ && !block.is_function();
  blocks_.pop_back();
}

void Compiler::call(const Statement& statement) {
  std::vector<Operand> arguments;
  if (next_ < words_.size() && words_[next_].text.starts_with('<')) {
    arguments = read().arguments(words_[next_++]);
  }
  const Statement whole{statement.operation, statement.op, words_[next_ - 1]};
  const auto count = static_cast<std::uint8_t>(arguments.size());
  functions_.uses.emplace_back(&statement.operand, emit(whole, {Operation::call, {}, count}));
  for (const Operand& argument : arguments) {
    emit(whole, {Operation::data, argument});
  }
}

void Compiler::return_with(const Statement& statement) {
  if (in_function_) {
    emit(statement, {statement.operation, read().returned(statement.operand)});
  } else {
    diagnostics_.warning({statement.span()}, "RET does nothing outside a function");
  }
}

void Compiler::define(Names& names, const Word& name) {
  const auto [symbol, is_new] =
      names.definitions.add(name.text, Symbol{name.text, here(), name.span});
  if (is_new) {
    program_.symbols.push_back(symbol);
    if (&names == &functions_) {
      program_.declarations.push_back({name.text, Declaration::Kind::function, name.span});
    }
    return;
  }
  diagnostics_.warning(
      {name.span}, fmt::format("{} '{}' is defined again; the first counts", names.kind, name.text),
      {{"the first is here", symbol.definition}});
}

void Compiler::resolve(const Names& names) {
  for (const auto& [name, slot] : names.uses) {
    const Symbol* found = names.definitions.find(name->text);
    if (found == nullptr) {
      diagnostics_.error({name->span}, {fmt::format("unknown {0} '{1}'; define it with {2} {1}",
                                                    names.kind, name->text, names.defining_op),
                                        names.unknown(name->text)});
    } else {
      aim(slot, static_cast<Address>(found->value));
    }
  }
}

Address Compiler::reserve(const Statement& statement, std::uint32_t size) {
  const Address address = here();
  program_.output.resize(address + size);
  program_.source_map.add({address, size, {statement.span()}, address, Content::code});
  return address;
}

Address Compiler::emit(const Statement& statement, const Instruction& instruction) {
  const Address address = reserve(statement, slot_size);
  encode(instruction, &program_.output[address]);
  return address;
}

void Compiler::aim(Address slot, Address target) {
  Instruction instruction = emu::baslike::decode(&program_.output[slot]);
  instruction.operand.value = static_cast<std::int32_t>(target);
  encode(instruction, &program_.output[slot]);
}

}  // namespace

Program compile(const std::vector<Word>& words, Diagnostics& diagnostics) {
  return Compiler(words, diagnostics).run();
}

std::vector<std::string> op_names() {
  std::vector<std::string> names;
  names.reserve(ops.size());
  for (const Op& op : ops) {
    names.emplace_back(op.name);
  }
  return names;
}

}  // namespace byteyard::baslike
