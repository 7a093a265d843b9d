#include "core/lang/bsimple/assembler_bridge.h"

#include <algorithm>
#include <map>

#include "core/lang/ez80asm/assemble.h"
#include "core/source/text.h"

namespace byteyard::bsimple {
namespace {

constexpr std::string_view generated_path = "<generated>";

class Bridge {
 public:
  Bridge(GeneratedSource generated, Inputs& inputs)
      : generated_(std::move(generated)),
        inputs_(inputs),
        context_(inputs.context()),
        file_(context_.sources.add(std::string(generated_path), generated_.text)) {}

  Program run() {
    Diagnostics diagnostics(context_.sources);
    Program program = ez80asm::assemble(
        {context_.files, context_.options, context_.main, context_.sources, diagnostics,
         context_.printed},
        file_, {.find_library = [&](std::string_view path) { return inputs_.load_bundled(path); }});
    for (const Diagnostic& diagnostic : diagnostics.sorted()) {
      pass_on(diagnostic);
    }
    SourceMap source_map;
    for (const SourceMap::Entry& entry : program.source_map.entries()) {
      source_map.add(entry.address, entry.size, original(entry.origin));
    }
    program.source_map = std::move(source_map);
    for (Symbol& symbol : program.symbols) {
      symbol.definition = original(symbol.definition);
    }
    program.generated = std::move(generated_);
    return program;
  }

 private:
  bool is_generated(Span span) const { return span.begin - file_.base <= file_.text.size(); }

  Span origin_of_line(std::size_t line) const {
    return line <= generated_.line_origins.size() ? generated_.line_origins[line - 1] : Span{};
  }

  Span original(Span span) const {
    if (!is_generated(span)) {
      return span;
    }
    const std::vector<std::uint32_t>& starts = file_.line_starts;
    return origin_of_line(std::upper_bound(starts.begin(), starts.end(), span.begin - file_.base) -
                          starts.begin());
  }

  // The assembler bounds the length of a chain, and so this recursion.
  Origin original(Origin origin) {
    if (is_generated(origin.span)) {
      return inputs_.origin_of(original(origin.span));
    }
    if (origin.expansion == no_expansion) {
      return origin;
    }
    if (!expansions_.contains(origin.expansion)) {
      Expansion expansion = context_.sources.expansion(origin.expansion);
      expansion.from = original(expansion.from);
      expansions_[origin.expansion] = context_.sources.add_expansion(std::move(expansion));
    }
    return {origin.span, expansions_[origin.expansion]};
  }

  Span span_of(const std::optional<Location>& location) {
    if (!location) {
      return {};
    }
    if (location->path == generated_path) {
      return origin_of_line(location->line);
    }
    const SourceFile* file = context_.sources.load(context_.files, location->path);
    file = file != nullptr ? file : inputs_.load_bundled(location->path);
    if (file == nullptr) {
      return {};
    }
    return file->span(offset_in(*file, location->line, location->column),
                      offset_in(*file, location->end_line, location->end_column));
  }

  static std::size_t offset_in(const SourceFile& file, int line, int column) {
    std::size_t offset = file.line_starts[line - 1];
    for (; column > 1 && offset < file.text.size(); --column) {
      offset += first_character(std::string_view(file.text).substr(offset)).length;
    }
    return offset;
  }

  void pass_on(const Diagnostic& diagnostic) {
    std::vector<Related> related;
    related.reserve(diagnostic.notes.size());
    for (const Note& note : diagnostic.notes) {
      related.push_back({note.message, span_of(note.location)});
    }
    const Origin origin = inputs_.origin_of(span_of(diagnostic.location));
    if (diagnostic.severity == Severity::error) {
      context_.diagnostics.error(origin, diagnostic.message, related);
    } else {
      context_.diagnostics.warning(origin, diagnostic.message, related);
    }
  }

  GeneratedSource generated_;
  Inputs& inputs_;
  const BuildContext& context_;
  const SourceFile& file_;
  std::map<ExpansionId, ExpansionId> expansions_;
};

}  // namespace

Program assemble(GeneratedSource generated, Inputs& inputs) {
  return Bridge(std::move(generated), inputs).run();
}

}  // namespace byteyard::bsimple
