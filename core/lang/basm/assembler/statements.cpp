#include "core/lang/basm/assembler/statements.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/lang/basm/assembler/calls.h"
#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/instructions.h"
#include "core/lang/basm/assembler/lone_words.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/failure.h"
#include "core/lang/basm/syntax/parser.h"

namespace byteyard::basm {
namespace {

constexpr std::size_t most_expected_statements = 1 << 18;

void define_label(Assembly& assembly, const Name& name, Span span) {
  constexpr emu::Address bank_size = 0x4000;
  const Cursor& cursor = assembly.memory.cursor;
  assembly.symbols.define(name, Value::integer(cursor.code()), Role::label, span,
                          cursor.paging.locate(cursor.output) / bank_size);
}

// A word that is no macro can only be a label, so what follows must be a statement.
void check_after_label(Assembly& assembly, const Name& label, const Word& word) {
  Scanner scanner(word.rest);
  const Name& next = assembly.forest.names.intern(scanner.word());
  if (next.is_instruction || next.directive != nullptr || assembly.pass.macros.contains(next.id)) {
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
  const std::string& name = is_second_at_fault ? next.text : label.text;
  throw Failure({fmt::format("unknown instruction or macro '{}'", name), unknown_operation(name)},
                is_second_at_fault ? next_span : word.name->span);
}

// END and STOP are documented to end the assembly, but the original goes on. They are no keywords,
// because sources name labels and macros so. False if this word is neither.
bool run_end(Assembly& assembly, const Name& name, Span span) {
  if ((name.lower != "end" && name.lower != "stop") || assembly.symbols.is_used(name)) {
    return false;
  }
  if (assembly.forest.dialect == Dialect::documented) {
    assembly.pass.flow = Flow::stop;
    assembly.pass.stopped_at = span;
  }
  return assembly.forest.dialect == Dialect::documented || name.lower == "end";
}

void run_word(Assembly& assembly, const Word& word, Span span) {
  const Name* name = evaluate_name(assembly, *word.name);
  if (name == nullptr) {
    return;
  }
  const bool has_rest = word.rest.begin != word.rest.end;
  const MacroDefinition* const* macro = assembly.pass.macros.find(name->id);
  if (macro != nullptr && !word.is_label) {
    if (!has_rest && assembly.forest.dialect == Dialect::original &&
        !assembly.context.options.switches.contains("no-forced-void")) {
      throw Failure(fmt::format(
          "the original basm needs '{} (void)' to call a macro with no arguments", name->text));
    }
    call_macro(assembly, **macro, word, span);
    return;
  }
  if (!has_rest && run_end(assembly, *name, span)) {
    return;
  }
  const bool is_map_entry = word.rest.content().starts_with('#');
  if (has_rest && (word.parsed == nullptr || word.macro != nullptr)) {
    if (!is_map_entry) {
      check_after_label(assembly, *name, word);
    }
    word.macro = nullptr;
    word.parsed = is_map_entry ? &Parser(word.rest, assembly.forest).map_entry(word.name, span)
                               : &parse(word.rest, assembly.forest);
  }
  if (!has_rest) {
    note_lone_word(assembly, *name, word.name->span);
  }
  if (!is_map_entry) {
    define_label(assembly, *name, word.name->span);
  }
  if (has_rest) {
    run(assembly, *word.parsed);
  }
}

void run_statement(Assembly& assembly, const Statement& statement) {
  const auto& content = statement.content;
  if (const auto* instruction = std::get_if<Instruction>(&content)) {
    emit(assembly, encode(assembly, *instruction).span(), statement.span, Content::code);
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
    } catch (Fatal& fatal) {
      if (!std::exchange(fatal.has_chain, true)) {
        const Span span = fatal.origin.span == Span{} ? statement.span : fatal.origin.span;
        fatal.origin = assembly.reporter.origin(span);
      }
      throw;
    }
    if (assembly.pass.flow != Flow::onward) {
      assembly.pass.has_skipped_statements |=
          assembly.pass.flow == Flow::stop && &statement != &block.back();
      return;
    }
  }
}

void run_file(Assembly& assembly, const SourceFile& file) {
  const Block*& block = assembly.parsed_files[&file];
  if (block == nullptr) {
    const Text& text = assembly.forest.texts.emplace_back(file);
    // A file of blank lines must not claim more memory than one of statements could.
    const std::size_t expected =
        std::min({file.line_starts.size(), file.text.size() / 8, most_expected_statements});
    block =
        &parse({&text, 0, static_cast<std::uint32_t>(file.text.size())}, assembly.forest, expected);
  }
  assembly.pass.included.insert(&file);
  run(assembly, *block);
}

void emit(Assembly& assembly, std::span<const std::uint8_t> bytes, Span statement,
          Content content) {
  if (assembly.symbols.in_function()) {
    throw Failure("a function cannot write bytes; use a macro");
  }
  if (!assembly.pass.tickers.empty()) {
    assembly.pass.timed_code.insert(assembly.pass.timed_code.end(), bytes.begin(), bytes.end());
  }
  assembly.memory.write(bytes, statement, content);
}

void emit_run(Assembly& assembly, std::int32_t length, const Expression* value, Span statement) {
  std::int32_t byte = 0;
  if (value != nullptr) {
    byte = evaluate_integer(assembly, *value).value_or(0);
    check_width(assembly, byte, 8, value->span);
    if (byte != 0 && !assembly.pass.tickers.empty()) {
      throw Failure("a TICKER can time a run of zeros, which are NOPs, but of no other byte",
                    value->span);
    }
  }
  // One more than can fit is enough to be refused.
  emit(assembly, Bytes(std::min(length, Memory::size + 1), static_cast<std::uint8_t>(byte)),
       statement);
}

}  // namespace byteyard::basm
