#include "core/lang/bsimple/linker/linkage.h"

#include <fmt/format.h>

#include "core/lang/bsimple/linker/assembly_names.h"
#include "core/source/flat_map.h"

namespace byteyard::bsimple {
namespace {

class Resolver {
 public:
  Resolver(const Unit& unit, Library& library, Inputs& inputs)
      : unit_(unit), library_(library), inputs_(inputs) {}

  Linkage run(bool is_whole) {
    for (const Definition& definition : inputs_.context().options.definitions) {
      linkage_.defined.insert(definition.name);
    }
    for (const Import& import : unit_.imports) {
      add_import(import);
    }
    for (const Global& global : unit_.globals) {
      define(global.name, global.span);
    }
    for (const Function& function : unit_.functions) {
      define(function.name, function.span);
    }
    if (is_whole && !unit_.lacks_definitions) {
      for (const Reference& reference : unit_.references) {
        check(reference);
      }
      if (linkage_.entry != nullptr && !is_defined("main")) {
        inputs_.error(entry_span_, "the program starts at a function called 'main', and has none");
      }
    }
    return std::move(linkage_);
  }

 private:
  void add_import(const Import& import) {
    if (!Inputs::is_bundled(*import.file)) {
      if (!scanned_.contains(import.file)) {
        linkage_.own_imports.push_back(import);
        scan(*import.file);
      }
      return;
    }
    library_.import_file(*import.file);
    const Section* entry = library_.entry_of(*import.file);
    if (entry != nullptr && linkage_.entry == nullptr) {
      linkage_.entry = entry;
      entry_span_ = import.span;
    } else if (entry != nullptr && entry != linkage_.entry) {
      inputs_.error(import.span, "a program imports startup.i or moslet.i, and not both");
    }
  }

  // What cannot be found here is left for the assembler to report.
  void scan(const SourceFile& first) {
    std::vector<const SourceFile*> waiting = {&first};
    while (!waiting.empty()) {
      const SourceFile* file = waiting.back();
      waiting.pop_back();
      if (file == nullptr || !scanned_.insert(file).second) {
        continue;
      }
      for (const std::string_view text : split_lines(file->text)) {
        const AssemblyLine line = scan_line(text);
        linkage_.defined.insert(line.label);
        for (const std::string_view word : line.words) {
          if (word.starts_with('_')) {
            linkage_.used.push_back(word);
          }
        }
        if (!line.included_path.empty()) {
          const SourceFile* own = inputs_.load(line.included_path, file->span(0, 0));
          waiting.push_back(own != nullptr ? own : inputs_.load_bundled(line.included_path));
        }
      }
    }
  }

  void define(const std::string& name, Span span) {
    const Section* section = library_.find(symbol_of(name));
    if (const auto [other, is_new] = definitions_.add(name, span); !is_new) {
      const auto [first, second] =
          other.begin < span.begin ? std::pair(other, span) : std::pair(span, other);
      inputs_.error(second, fmt::format("'{}' is defined twice", name), {{"also here", first}});
    } else if (section != nullptr && library_.is_imported(*section)) {
      inputs_.error(span, fmt::format("'{}' is defined by the library's {}; choose another name",
                                      name, library_.import_name_for(*section)));
    }
  }

  bool is_defined(const std::string& name) const {
    return definitions_.contains(name) || linkage_.defined.contains(symbol_of(name));
  }

  void check(const Reference& reference) const {
    const Section* section = library_.find(symbol_of(reference.name));
    if (is_defined(reference.name) || (section != nullptr && library_.is_imported(*section))) {
      return;
    }
    std::string message =
        fmt::format("unknown {} '{}'", reference.is_call ? "function" : "variable", reference.name);
    if (section != nullptr) {
      message += fmt::format("; import \"lib/{}\" to get it", library_.import_name_for(*section));
    }
    inputs_.error(reference.span, {message, reference.is_call ? unknown_operation(reference.name)
                                                              : unknown_value(reference.name)});
  }

  const Unit& unit_;
  Library& library_;
  Inputs& inputs_;
  Linkage linkage_;
  Span entry_span_;
  WordMap<Span> definitions_;
  std::set<const SourceFile*> scanned_;
};

}  // namespace

Linkage resolve_names(const Unit& unit, Library& library, Inputs& inputs, bool is_whole) {
  return Resolver(unit, library, inputs).run(is_whole);
}

}  // namespace byteyard::bsimple
