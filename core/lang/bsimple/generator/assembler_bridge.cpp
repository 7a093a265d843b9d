#include "core/lang/bsimple/generator/assembler_bridge.h"

#include <algorithm>
#include <map>

#include "core/lang/ez80asm/assemble.h"
#include "core/source/flat_map.h"
#include "core/source/text.h"

namespace byteyard::bsimple {
namespace {

constexpr std::string_view generated_path = "<generated>";

class Bridge {
 public:
  Bridge(Written written, Inputs& inputs)
      : written_(std::move(written)),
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
    program.call_frames = place_frames(program);
    SourceMap source_map;
    source_map.reserve(program.source_map.entries().size());
    for (SourceMap::Entry entry : program.source_map.entries()) {
      entry.origin = original(entry.origin);
      source_map.add(entry);
    }
    for (SourceMap::Entry gap : program.source_map.gaps()) {
      gap.origin = original(gap.origin);
      source_map.add_gap(gap);
    }
    program.source_map = std::move(source_map);
    for (Symbol& symbol : program.symbols) {
      symbol.definition = original(symbol.definition);
    }
    program.generated = std::move(generated_);
    return program;
  }

 private:
  CallFrames place_frames(const Program& program) {
    CallFrames frames = std::move(written_.frames);
    auto& points = written_.points;
    frames.points.reserve(points.size());
    for (const SourceMap::Entry& entry : program.source_map.entries()) {
      const std::size_t line =
          is_generated(entry.origin.span) ? file_.line_of(entry.origin.span.begin) : 0;
      while (!points.empty() && points.front().first < line) {
        points.pop_front();
      }
      if (!points.empty() && points.front().first == line) {
        CallFrames::Point& point = frames.points.emplace_back(std::move(points.front().second));
        point.address = entry.address;
        point.size = entry.size;
        points.pop_front();
      }
    }
    WordMap<std::int64_t> addresses;
    for (const Symbol& symbol : program.symbols) {
      addresses[symbol.name] = symbol.value;
    }
    for (CallFrames::Variable& global : frames.globals) {
      const std::int64_t* found = addresses.find(symbol_of(global.name));
      global.offset = found == nullptr ? 0 : *found;
    }
    return frames;
  }

  bool is_generated(Span span) const { return span.begin - file_.base <= file_.text.size(); }

  Span origin_of_line(std::size_t line) const {
    return line <= generated_.line_origins.size() ? generated_.line_origins[line - 1] : Span{};
  }

  Span original(Span span) const {
    return is_generated(span) ? origin_of_line(file_.line_of(span.begin)) : span;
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
    return {file->offset_of(location->line, location->column),
            file->offset_of(location->end_line, location->end_column)};
  }

  void pass_on(const Diagnostic& diagnostic) {
    std::vector<Related> related;
    related.reserve(diagnostic.notes.size());
    for (const Note& note : diagnostic.notes) {
      related.push_back({note.message, span_of(note.location)});
    }
    const Origin origin = inputs_.origin_of(span_of(diagnostic.location));
    if (diagnostic.severity == Severity::error) {
      context_.diagnostics.error(origin, {diagnostic.message, diagnostic.subject}, related);
    } else {
      context_.diagnostics.warning(origin, diagnostic.message, related);
    }
  }

  Written written_;
  GeneratedSource& generated_ = written_.source;
  Inputs& inputs_;
  const BuildContext& context_;
  const SourceFile& file_;
  std::map<ExpansionId, ExpansionId> expansions_;
};

}  // namespace

Program assemble(Written written, Inputs& inputs) {
  return Bridge(std::move(written), inputs).run();
}

}  // namespace byteyard::bsimple
