#include "core/lang/basm/assembler/passes.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/lang/basm/assembler/assembly.h"
#include "core/lang/basm/assembler/lone_words.h"
#include "core/lang/basm/assembler/search.h"
#include "core/lang/basm/assembler/statements.h"
#include "core/lang/basm/failure.h"

namespace byteyard::basm {
namespace {

constexpr int most_passes = 20;

// Sources test for these to tell Basm from other assemblers.
void predefine(Assembly& assembly) {
  for (const auto& [name, value] :
       {std::pair("BASM", 1), std::pair("BASM_VERSION", 1), std::pair("BASM_FEATURE_HFE", 0)}) {
    assembly.symbols.define(assembly.forest.names.intern(name), Value::integer(value),
                            Role::constant, {});
  }
}

// As source, so that a mistake in one is shown like any other.
const SourceFile& definitions_of(const BuildContext& context) {
  std::string text;
  for (const auto& [name, value] : context.options.definitions) {
    text += fmt::format("{} = {}\n", name, value.empty() ? "1" : value);
  }
  return context.sources.add("<command line>", std::move(text));
}

void run_pass(Assembly& assembly, const SourceFile& definitions) {
  assembly.pass = {.number = assembly.pass.number + 1};
  assembly.reporter.begin_pass();
  assembly.symbols.begin_pass();
  assembly.memory.begin_pass();
  predefine(assembly);
  run_file(assembly, definitions);
  for (const std::string& path : assembly.context.options.further_sources) {
    run_file(assembly, find_source(assembly, path, assembly.context.main.span(0, 0)));
  }
  run_file(assembly, assembly.context.main);
  if (assembly.pass.has_skipped_statements) {
    assembly.reporter.warning(*assembly.pass.stopped_at,
                              "the assembly ends here, where the original basm goes on; the "
                              "dialect 'original' follows it");
  }
  for (const Ticker& ticker : assembly.pass.tickers) {
    assembly.reporter.warning(ticker.span, "this TICKER is never stopped");
  }
}

void run_passes(Assembly& assembly) {
  const SourceFile& definitions = definitions_of(assembly.context);
  std::optional<Symbols::Doubt> doubt;
  bool is_settled = false;
  while (!is_settled && assembly.pass.number < most_passes) {
    run_pass(assembly, definitions);
    doubt = assembly.symbols.doubt();
    is_settled = !doubt && assembly.memory.is_settled();
  }
  if (!is_settled) {
    const std::string what = doubt ? fmt::format("'{}'", doubt->name->text) : "what memory() reads";
    assembly.reporter.error_at(
        {doubt ? doubt->definition : Span{}},
        fmt::format("{} still changes after {} passes; does it depend on itself?", what,
                    most_passes));
  } else if (assembly.pass.valueless_read && !assembly.reporter.diagnostics().has_errors()) {
    const auto [origin, name] = *assembly.pass.valueless_read;
    assembly.reporter.error_at(
        origin, fmt::format("'{}' has no value: its definition depends on itself", name->text));
  }
  question_lone_words(assembly);
}

std::vector<Declaration> declarations_of(const Assembly& assembly) {
  std::vector<Declaration> declarations = assembly.symbols.declarations();
  const auto add = [&](const Name& name, Declaration::Kind kind, Span span,
                       const auto& parameters) {
    declarations.push_back({name.text, kind, span, std::nullopt,
                            fmt::format("{}({})", name.text, fmt::join(parameters, ", "))});
  };
  for (const auto& [id, macro] : assembly.pass.macros) {
    std::vector<std::string_view> parameters;
    for (const MacroDefinition::Parameter& parameter : macro->parameters) {
      parameters.emplace_back(parameter.name);
    }
    add(*macro->name, Declaration::Kind::macro, macro->name_span, parameters);
  }
  for (const auto& [id, function] : assembly.pass.functions) {
    std::vector<std::string_view> parameters;
    for (const Expression* parameter : function->arguments) {
      parameters.emplace_back(parameter->name->text);
    }
    add(*function->target->name, Declaration::Kind::function, function->target->span, parameters);
  }
  return declarations;
}

// Gives the place of a name that was spelt in another case than its definition, if there is one.
std::optional<Span> attempt(const BuildContext& context, Dialect dialect, Spelling spelling,
                            Program& program) {
  Assembly assembly(context, dialect, spelling);
  std::optional<Fatal> fatal;
  try {
    run_passes(assembly);
    program = finish(assembly);
  } catch (const Fatal& caught) {
    fatal = caught;
  } catch (const Failure& failure) {
    fatal = Fatal(failure.message.text);
  }
  context.diagnostics = assembly.reporter.diagnostics();
  context.printed = std::move(assembly.pass.printed);
  if (fatal) {
    context.diagnostics.fatal(fatal->origin, fatal->message);
  }
  if (context.wants_declarations()) {
    program.declarations = declarations_of(assembly);
  }
  return assembly.pass.case_mismatch;
}

}  // namespace

Program assemble(const BuildContext& context) {
  const auto& switches = context.options.switches;
  if (switches.contains("orgams") || context.main.text.starts_with("ORGA\x02")) {
    context.diagnostics.error({}, "Orgams sources are not supported");
    return {};
  }
  const Dialect dialect = context.options.dialect.empty() ? Dialect::documented : Dialect::original;
  Spelling spelling{switches.contains("case-insensitive"),
                    switches.contains("directives-prefixed-by-dot")};
  Program program;
  const std::optional<Span> mismatch = attempt(context, dialect, spelling, program);
  // Projects that came from Maxam or WinAPE are built with the original's -i, which a link or a
  // dropped folder does not say.
  if (mismatch && dialect == Dialect::original) {
    spelling.ignores_case = true;
    attempt(context, dialect, spelling, program);
    context.diagnostics.warning(
        {*mismatch},
        "this is defined in another letter case, so case is ignored throughout, as with basm -i");
  }
  program.constant_form = "{0} equ {1}";
  return program;
}

}  // namespace byteyard::basm
