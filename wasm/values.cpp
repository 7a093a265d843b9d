#include "wasm/values.h"

#include <emscripten/bind.h>

#include "core/source/text.h"

namespace byteyard::wasm {
namespace {

std::string_view name_of(Highlight highlight) {
  switch (highlight) {
    case Highlight::instruction: return "instruction";
    case Highlight::directive: return "directive";
    case Highlight::register_name: return "register";
    case Highlight::function: return "function";
    case Highlight::constant: return "constant";
    case Highlight::label: return "label";
    case Highlight::parameter: return "parameter";
    case Highlight::number: return "number";
    case Highlight::string: return "string";
    case Highlight::operator_sign: break;
  }
  return "operator";
}

val syntax_value(const Syntax& syntax) {
  return object({{"ignoreCase", val(syntax.ignore_case)},
                 {"lineComments", to_array(syntax.line_comments)},
                 {"blockComments", to_array(syntax.block_comments)},
                 {"patterns", to_array(syntax.patterns)},
                 {"wordPattern", to_value(syntax.word_pattern)},
                 {"words", to_array(syntax.words)}});
}

val machine_value(const MachineKind& kind) {
  const emu::MachineInfo& info = kind.info;
  const isa::Decoder* decoder = kind.processors.front().decoder;
  return object({{"id", to_value(info.id)},
                 {"name", to_value(info.name)},
                 {"framesPerSecond", val(info.frames_per_second)},
                 {"hasKeyboard", val(info.has_keyboard)},
                 {"padCount", val(info.pad_count)},
                 {"sampleRate", val(info.sample_rate)},
                 {"takesArguments", val(info.takes_arguments)},
                 {"hasPixelPlaces", val(info.has_pixel_places)},
                 {"screenshotWidth", val(kind.screenshot_width)},
                 {"screenshotHeight", val(kind.screenshot_height)},
                 {"timeUnit", to_value(decoder != nullptr ? decoder->time_unit : "")},
                 {"extensions", to_array(kind.extensions)}});
}

val generated_value(const Executable& executable) {
  const GeneratedSource& generated = executable.program.generated;
  if (generated.text.empty()) {
    return val::null();
  }
  val origins = val::array();
  // Making an object costs more than compiling a line, so the lines of one statement share theirs.
  Span last;
  val origin = val::null();
  unsigned index = 0;
  for (const Span span : generated.line_origins) {
    if (std::exchange(last, span) != span) {
      origin = span == Span{} ? val::null() : to_value(executable.sources.locate(span));
    }
    origins.set(index++, origin);
  }
  return object({{"language", to_value(executable.language->info().generates)},
                 {"text", to_value(printable(generated.text))},
                 {"origins", origins}});
}

}  // namespace

val object(std::initializer_list<std::pair<const char*, val>> fields) {
  val result = val::object();
  for (const auto& [name, value] : fields) {
    result.set(name, value);
  }
  return result;
}

val number(std::uint64_t value) {
  return val(static_cast<double>(value));
}

std::uint64_t read_count(const val& value) {
  constexpr double largest = std::uint64_t{1} << 53;
  const double count = value.isNumber() ? value.as<double>() : 0;
  return count >= 0 && count <= largest ? static_cast<std::uint64_t>(count) : 0;
}

val array(std::initializer_list<val> items) {
  return map_to_array(items, [](const val& item) { return item; });
}

val to_value(std::string_view text) {
  return val(std::string(text));
}

val to_value(const Location& location) {
  return object({{"path", to_value(location.path)},
                 {"line", val(location.line)},
                 {"column", val(location.column)},
                 {"endLine", val(location.end_line)},
                 {"endColumn", val(location.end_column)}});
}

val to_value(const Note& note) {
  return object({{"message", to_value(note.message)}, {"location", to_value(note.location)}});
}

val to_value(const Diagnostic& diagnostic) {
  const bool is_error = diagnostic.severity == Severity::error;
  return object({{"severity", to_value(is_error ? "error" : "warning")},
                 {"message", to_value(diagnostic.message)},
                 {"location", to_value(diagnostic.location)},
                 {"notes", to_array(diagnostic.notes)},
                 {"text", to_value(render(diagnostic))}});
}

val to_value(const Build& build, std::string_view main) {
  const Executable* executable = build.executable.get();
  const bool succeeded = executable != nullptr;
  return object(
      {{"succeeded", val(succeeded)},
       {"diagnostics", to_array(build.diagnostics)},
       {"printed", to_value(build.printed)},
       {"machine", to_value(build.machine)},
       {"size", number(succeeded ? executable->program.output.size() : 0)},
       {"whyItCannotRun", to_value(succeeded ? executable->program.why_it_cannot_run : "")},
       {"exports", succeeded ? to_array(exports_of(*executable, main)) : val::array()},
       {"generated", succeeded ? generated_value(*executable) : val::null()},
       {"sought", to_array(build.sought)}});
}

val to_value(Highlight highlight) {
  return to_value(name_of(highlight));
}

val to_value(Debugger::Stop stop) {
  switch (stop) {
    case Debugger::Stop::goal: return to_value("goal");
    case Debugger::Stop::breakpoint: return to_value("breakpoint");
    case Debugger::Stop::watch: return to_value("watch");
    case Debugger::Stop::beginning: return to_value("beginning");
    case Debugger::Stop::none: break;
  }
  return val::null();
}

val to_value(const BundledFile& file) {
  return object({{"path", to_value(file.path)}, {"text", to_value(file.content)}});
}

val to_value(const Export& file) {
  return object({{"label", to_value(file.label)}, {"fileName", to_value(file.file_name)}});
}

val to_value(const emu::StorageChange& change) {
  const bool is_file = change.kind == emu::StorageChange::Kind::write;
  return object({{"path", to_value(printable(change.path))},
                 {"bytes", is_file ? copy_of(change.bytes) : val::null()}});
}

val to_value(const Syntax::BlockComment& comment) {
  return object({{"open", to_value(comment.open)}, {"close", to_value(comment.close)}});
}

val to_value(const Syntax::Pattern& pattern) {
  return object(
      {{"kind", to_value(name_of(pattern.highlight))}, {"pattern", to_value(pattern.pattern)}});
}

val to_value(const Syntax::Words& words) {
  return object({{"kind", to_value(name_of(words.highlight))}, {"words", to_array(words.words)}});
}

val to_value(const Language* language) {
  const LanguageInfo info = language->info();
  return object(
      {{"id", to_value(info.id)},
       {"name", to_value(info.name)},
       {"summary", to_value(info.summary)},
       {"extensions", to_array(info.extensions)},
       {"dialects", to_array(info.dialects)},
       {"machine", machine_value(machine_of(*language))},
       {"machines", map_to_array(machines_of(*language),
                                 [](const MachineKind* kind) { return machine_value(*kind); })},
       {"library", to_array(language->bundled_files())},
       {"syntax", syntax_value(language->syntax())}});
}

val to_value(emu::Activity activity) {
  switch (activity) {
    case emu::Activity::running: return to_value("running");
    case emu::Activity::waiting: return to_value("waiting");
    case emu::Activity::ended: return to_value("ended");
    case emu::Activity::faulted: break;
  }
  return to_value("faulted");
}

val to_value(const emu::Counters& counters) {
  return object({{"instructions", number(counters.instructions)},
                 {"cycles", number(counters.cycles)},
                 {"frames", number(counters.frames)}});
}

val to_value(const emu::Register& machine_register) {
  return object({{"name", to_value(machine_register.name)},
                 {"bits", val(machine_register.bits)},
                 {"value", number(machine_register.value)},
                 {"digits", to_value(machine_register.digits)},
                 {"flags", to_value(machine_register.flags)}});
}

val to_value(const emu::Picture& picture) {
  return object({{"width", val(picture.width)},
                 {"height", val(picture.height)},
                 {"pixelAspect", val(picture.pixel_aspect)},
                 {"pixels", view_of(picture.pixels.data(), picture.pixels.size_bytes())}});
}

val view_of(const void* bytes, std::size_t size) {
  return val(emscripten::typed_memory_view(size, static_cast<const std::uint8_t*>(bytes)));
}

}  // namespace byteyard::wasm
