#include "core/lang/basm/assembler/statements.h"

#include <fmt/format.h>

#include "core/lang/basm/assembler/calls.h"
#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/instructions.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/failure.h"
#include "core/lang/basm/syntax/parser.h"

namespace byteyard::basm {
namespace {

void define_label(Assembly& assembly, const Name& name, Span span) {
  assembly.symbols.define(name, Value::integer(assembly.memory.code_address()), Role::label, span);
}

// A word that is no macro can only be a label, so what follows must be a statement.
void check_after_label(Assembly& assembly, const Name& label, const Word& word) {
  Scanner scanner(word.rest);
  const Name& next = assembly.forest.names.intern(scanner.word());
  if (next.is_instruction || next.directive != nullptr || assembly.pass.macros.contains(&next)) {
    return;
  }
  if (static_cast<std::uint8_t>(scanner.peek()) > '~' || scanner.rest().starts_with("/*")) {
    scanner.fail_expecting("an instruction");
  }
  // In `again lda 5`, the second word is the one at fault.
  const Span next_span = scanner.span_here();
  scanner.take(next.text.size());
  const bool is_second_at_fault = next.operand == isa::z80::Operand::none &&
                                  is_word_letter(scanner.peek()) && !next.text.empty();
  throw Failure(
      fmt::format("unknown instruction or macro '{}'", is_second_at_fault ? next.text : label.text),
      is_second_at_fault ? next_span : word.name->span);
}

void run_word(Assembly& assembly, const Word& word, Span span) {
  const Name* name = evaluate_name(assembly, *word.name);
  if (name == nullptr) {
    return;
  }
  if (const auto macro = assembly.pass.macros.find(name); macro != assembly.pass.macros.end()) {
    call_macro(assembly, *macro->second, word, span);
    return;
  }
  const bool has_rest = word.rest.begin != word.rest.end;
  if (has_rest && (word.parsed == nullptr || word.macro != nullptr)) {
    check_after_label(assembly, *name, word);
    word.macro = nullptr;
    word.parsed = &parse(word.rest, assembly.forest);
  }
  define_label(assembly, *name, word.name->span);
  if (has_rest) {
    run(assembly, *word.parsed);
  }
}

void run_statement(Assembly& assembly, const Statement& statement) {
  const auto& content = statement.content;
  if (const auto* instruction = std::get_if<Instruction>(&content)) {
    emit(assembly, encode(assembly, *instruction).span(), statement.span);
  } else if (const auto* command = std::get_if<Command>(&content)) {
    command->directive->run(assembly, *command);
  } else if (const auto* word = std::get_if<Word>(&content)) {
    run_word(assembly, *word, statement.span);
  } else if (const auto* label = std::get_if<Label>(&content)) {
    if (const Name* name = evaluate_name(assembly, *label->name)) {
      define_label(assembly, *name, statement.span);
    }
  } else if (const auto& mistake = std::get<Mistake>(content); mistake.is_warning) {
    assembly.reporter.warning(mistake.span, mistake.message);
  } else {
    assembly.reporter.error(mistake.span, mistake.message);
  }
}

}  // namespace

void run(Assembly& assembly, const Block& block) {
  const Budget::Nesting nesting(assembly.budget);
  for (const Statement& statement : block) {
    try {
      try {
        assembly.budget.spend(1);
        run_statement(assembly, statement);
      } catch (const Failure& failure) {
        assembly.reporter.report(failure, statement.span);
      }
    } catch (Overrun& overrun) {
      if (!std::exchange(overrun.has_chain, true)) {
        const Span span = overrun.origin.span == Span{} ? statement.span : overrun.origin.span;
        overrun.origin = assembly.reporter.origin(span);
      }
      throw;
    }
    if (assembly.pass.flow != Flow::onward) {
      return;
    }
  }
}

void run_file(Assembly& assembly, const SourceFile& file) {
  const Block*& block = assembly.parsed_files[&file];
  if (block == nullptr) {
    const Text& text = assembly.forest.texts.emplace_back(file);
    block = &parse({&text, 0, static_cast<std::uint32_t>(file.text.size())}, assembly.forest);
  }
  assembly.pass.included.insert(&file);
  run(assembly, *block);
}

void emit(Assembly& assembly, std::span<const std::uint8_t> bytes, Span statement) {
  if (assembly.symbols.in_function()) {
    throw Failure("a function cannot write bytes; use a macro");
  }
  assembly.memory.write(bytes, statement);
}

void emit_run(Assembly& assembly, std::int32_t length, const Expression* value, Span statement) {
  std::int32_t byte = 0;
  if (value != nullptr) {
    byte = evaluate_integer(assembly, *value).value_or(0);
    check_width(assembly, byte, 8, value->span);
  }
  // One more than can fit is enough to be refused.
  emit(assembly, Bytes(std::min(length, Memory::size + 1), static_cast<std::uint8_t>(byte)),
       statement);
}

}  // namespace byteyard::basm
