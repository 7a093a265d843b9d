#include "core/workbench/build.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/assets/converting_files.h"
#include "core/lang/budget.h"
#include "core/source/noting_files.h"
#include "core/source/path.h"
#include "core/source/text.h"
#include "core/workbench/catalog.h"
#include "core/workbench/pasted_text.h"
#include "core/workbench/spelling.h"

namespace byteyard {
namespace {

Build refusal(std::string_view message) {
  return {.diagnostics = {{Severity::error, printable(message)}}};
}

Build unreadable(const std::string& path) {
  return refusal(fmt::format("cannot read '{}': it is missing, unreadable or over {} MiB", path,
                             largest_file >> 20));
}

Build take_as_built(std::shared_ptr<Executable> executable, const Files& files,
                    const std::string& path) {
  std::optional<Bytes> bytes = files.read(path);
  if (!bytes) {
    return unreadable(path);
  }
  if (bytes->empty()) {
    return refusal(fmt::format("'{}' is empty", path));
  }
  const std::string machine(executable->machine->info.id);
  executable->program.machine = machine;
  executable->program.image = executable->machine->image_of_file(*bytes);
  executable->program.output = std::move(*bytes);
  return {.executable = std::move(executable), .machine = machine};
}

// A processor would run into empty memory, with a fault that is no help.
void note_if_empty(Executable& executable) {
  Program& program = executable.program;
  const auto& segments = program.image.segments;
  const bool has_bytes = std::any_of(segments.begin(), segments.end(),
                                     [](const emu::Segment& part) { return !part.bytes.empty(); });
  const bool is_real = !executable.machine->extensions.empty();
  if (is_real && !has_bytes && !program.image.bytecode.has_value() &&
      program.why_it_cannot_run.empty()) {
    program.why_it_cannot_run = "This program has no bytes to run yet.";
  }
}

std::optional<std::string> check_machine(const LanguageInfo& info, std::string_view machine) {
  if (machine.empty() || std::count(info.machines.begin(), info.machines.end(), machine) > 0) {
    return std::nullopt;
  }
  return fmt::format("{} programs do not run on the machine '{}'; choose from: {}", info.name,
                     machine, fmt::join(info.machines, ", "));
}

// The user's choice comes before the source's. A smaller core may lack it: the program then keeps
// another, so that the editor can still ask about it.
void settle_machine(Executable& executable, const BuildOptions& options) {
  Program& program = executable.program;
  if (!options.machine.empty() || program.machine.empty()) {
    program.machine = options.machine.empty() ? executable.language->info().machine
                                              : std::string_view(options.machine);
  }
  if (const MachineKind* kind = find_machine(program.machine)) {
    executable.machine = kind;
  } else if (program.why_it_cannot_run.empty()) {
    program.why_it_cannot_run = fmt::format(
        "This program is for the machine '{}', which this core lacks.", program.machine);
  }
}

// Each language gives such an error the place where it has got to.
void end_build(const std::string& message) {
  throw Fatal(message);
}

}  // namespace

Definition parse_definition(const std::string& text) {
  const std::size_t equals = text.find('=');
  return {text.substr(0, equals), equals == std::string::npos ? "" : text.substr(equals + 1)};
}

std::optional<std::string> check_choice(std::string_view language_id, std::string_view dialect,
                                        std::string_view machine) {
  const Language* language = find_language(language_id);
  if (language == nullptr) {
    std::vector<std::string_view> ids;
    for (const Language* known : languages()) {
      ids.push_back(known->info().id);
    }
    return fmt::format("the language '{}' is not supported; choose from: {}", language_id,
                       fmt::join(ids, ", "));
  }
  const LanguageInfo info = language->info();
  if (dialect.empty() || std::count(info.dialects.begin(), info.dialects.end(), dialect) > 0) {
    return check_machine(info, machine);
  }
  if (info.dialects.empty()) {
    return fmt::format("{} has no dialects", info.name);
  }
  return fmt::format("{} has no dialect '{}'; besides the default it has: {}", info.name, dialect,
                     fmt::join(info.dialects, ", "));
}

namespace {

Build build_from(std::string_view language_id, const Files& files, const BuildOptions& options,
                 assets::Cache& conversions) {
  if (const auto problem = check_choice(language_id, options.dialect, options.machine)) {
    return refusal(*problem);
  }
  auto executable = std::make_shared<Executable>();
  executable->language = find_language(language_id);
  executable->machine = &machine_of(*executable->language);
  const MachineKind* owner = machine_of_built_file(options.main);
  if (owner != nullptr && !check_machine(executable->language->info(), owner->info.id)) {
    executable->machine = owner;
    return take_as_built(std::move(executable), files, options.main);
  }
  const SourceFile* main = executable->sources.load(files, options.main);
  if (main == nullptr) {
    return unreadable(options.main);
  }

  Build result;
  Diagnostics diagnostics(executable->sources);
  const assets::ConvertingFiles converting(files, conversions, end_build);
  try {
    executable->program = executable->language->build(
        {converting, options, *main, executable->sources, diagnostics, result.printed});
  } catch (const Fatal& fatal) {
    diagnostics.fatal({main->span(0, 0)}, fatal.message);
  } catch (const std::bad_alloc&) {
    diagnostics.fatal({main->span(0, 0)}, "the build needs more memory than there is");
  }
  result.assets = converting.assets();
  settle_machine(*executable, options);
  result.machine = executable->program.machine;
  note_if_empty(*executable);
  result.diagnostics = diagnostics.sorted();
  if (!result.diagnostics.empty()) {
    name_pasted_characters(executable->language->syntax(), result.diagnostics);
    suggest_names(*executable, result.diagnostics);
  }
  result.attempt = executable;
  result.printed = printable(result.printed);

  bool has_failed = diagnostics.has_errors();
  for (Diagnostic& diagnostic : result.diagnostics) {
    if (options.strict && !diagnostic.is_advice) {
      diagnostic.severity = Severity::error;
      has_failed = true;
    }
  }
  if (!has_failed) {
    result.executable = std::move(executable);
  }
  return result;
}

}  // namespace

Build build(std::string_view language_id, const Files& files, const BuildOptions& options) {
  assets::Cache conversions(built_in_converter());
  return build(language_id, files, options, conversions);
}

Build build(std::string_view language_id, const Files& files, const BuildOptions& options,
            assets::Cache& conversions) {
  // A source can make up any number of names.
  constexpr std::size_t most_sought = 10'000;
  std::set<std::string> sought;
  const NotingFiles noting(files, [&](const std::string& path) {
    // A converted name stands for its picture or sound, which is asked for next.
    if (options.is_for_editor && sought.size() < most_sought &&
        (!split_converted_name(path) || files.exists(path))) {
      sought.insert(normal_path(path));
    }
  });
  Build result = build_from(language_id, noting, options, conversions);
  result.sought = std::move(sought);
  return result;
}

}  // namespace byteyard
