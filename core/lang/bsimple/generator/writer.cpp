#include "core/lang/bsimple/generator/writer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "core/lang/bsimple/generator/debug_info.h"
#include "core/lang/bsimple/generator/function_generator.h"
#include "core/lang/bsimple/optimiser/peephole.h"

namespace byteyard::bsimple {
namespace {

// ez80asm takes lines of up to 256 characters.
constexpr std::size_t bytes_in_a_line = 40;
constexpr std::size_t longest_comment = 100;

bool is_plain(char letter) {
  return letter >= ' ' && letter <= '~';
}

// `"Hi", 13, 10`
std::string data_list(std::string_view bytes) {
  std::vector<std::string> items;
  for (const char byte : bytes) {
    if (!is_plain(byte) || byte == '"' || byte == '\\') {
      items.push_back(std::to_string(static_cast<unsigned char>(byte)));
    } else if (!items.empty() && items.back().ends_with('"')) {
      items.back().insert(items.back().size() - 1, 1, byte);
    } else {
      items.push_back({'"', byte, '"'});
    }
  }
  return fmt::format("{}", fmt::join(items, ", "));
}

class Writer {
 public:
  Writer(const SourceSet& sources, bool optimises) : sources_(sources), optimises_(optimises) {}

  Written run(const Unit& unit, const Linkage& linkage, const Library& library) {
    std::vector<std::string_view> wanted = linkage.used;
    if (linkage.entry != nullptr) {
      write(*linkage.entry);
      wanted.insert(wanted.end(), linkage.entry->words.begin(), linkage.entry->words.end());
    }
    for (const Import& import : linkage.own_imports) {
      line(fmt::format("    include \"{}\"", import.file->path), import.span);
    }
    // The imports may have left the assembler in Z80 mode.
    if (!linkage.own_imports.empty()) {
      line("    assume adl=1", {});
      line("", {});
    }
    std::set<std::string> own_symbols;
    for (const Function& function : unit.functions) {
      write(function);
      own_symbols.insert(symbol_of(function.name));
    }
    for (const Global& global : unit.globals) {
      own_symbols.insert(symbol_of(global.name));
    }
    std::set<std::string_view> defined = linkage.defined;
    defined.insert(own_symbols.begin(), own_symbols.end());
    for (const std::string& symbol : used_) {
      // A part that is compiled alone leaves what it has not imported to the program that uses it.
      const Section* section = library.find(symbol);
      if (section != nullptr && (library.is_imported(*section) || symbol.starts_with("__"))) {
        wanted.push_back(symbol);
      }
    }
    for (const Section* section : library.needed_for(std::move(wanted), defined)) {
      write(*section);
    }
    for (const Global& global : unit.globals) {
      write(global);
    }
    for (const Text& text : unit.texts) {
      write(text);
    }
    return std::move(result_);
  }

 private:
  void line(std::string_view text, Span origin) {
    result_.source.text += text;
    result_.source.text += '\n';
    result_.source.line_origins.push_back(origin);
  }

  void write(const Section& section) {
    for (const std::string_view text : section.lines) {
      const std::size_t begin = text.data() - section.file->text.data();
      line(text, section.file->span(begin + text.find_first_not_of(' '), begin + text.size()));
    }
    if (section.lines.size() > 1) {
      line("", {});
    }
  }

  void write(const Function& function) {
    quote_source(function.span);
    line(symbol_of(function.name) + ":", function.span);
    const Frame frame(function);
    for (int index = 0; index < static_cast<int>(function.locals.size()); ++index) {
      const Local& local = function.locals[index];
      line(fmt::format("    ; ix{:+}: {}", frame.offset_of(index),
                       local.name.substr(0, longest_comment)),
           local.span);
    }
    std::vector<Instruction> code = generate(function, optimises_);
    if (optimises_) {
      polish(code);
    }
    std::vector<CallFrames::Point> points =
        trace_stack(code, static_cast<int>(result_.frames.routines.size()), frame);
    result_.frames.routines.push_back(describe_routine(function));
    for (std::size_t index = 0; index < code.size(); ++index) {
      write(code[index]);
      result_.points.emplace_back(result_.source.line_origins.size(), std::move(points[index]));
    }
    line("", {});
  }

  void write(const Instruction& instruction) {
    if (instruction.is_label()) {
      line(instruction.first + ":", {});
      return;
    }
    quote_source(instruction.origin);
    std::string text = fmt::format("    {}", instruction.mnemonic);
    std::string_view separator = " ";
    for (const std::string* operand : {&instruction.first, &instruction.second}) {
      if (!operand->empty()) {
        text.append(separator).append(*operand);
        separator = ", ";
        note_symbol(*operand);
      }
    }
    line(text, instruction.origin);
  }

  // An operand has at most one symbol, and it comes first.
  void note_symbol(std::string_view operand) {
    operand.remove_prefix(operand.starts_with('(') ? 1 : 0);
    if (operand.starts_with('_')) {
      used_.emplace(operand.substr(0, operand.find_first_of("+-)")));
    }
  }

  // Writes the line of `span` as a comment, unless it was the last one written.
  void quote_source(Span span) {
    const SourceFile& file = sources_.file_of(span);
    const std::uint32_t start = *std::prev(
        std::upper_bound(file.line_starts.begin(), file.line_starts.end(), span.begin - file.base));
    if (std::exchange(last_quoted_, file.base + start) == file.base + start) {
      return;
    }
    std::string text = file.text.substr(start, longest_comment);
    text.erase(std::min(text.find('\n'), text.size()));
    std::replace_if(
        text.begin(), text.end(), [](char letter) { return !is_plain(letter); }, ' ');
    line("; " + text.erase(0, text.find_first_not_of(' ')), span);
  }

  void write(const Global& global) {
    if (global.binary_path.empty()) {
      result_.frames.globals.push_back({global.name, 0, global.words});
    }
    line(global.binary_path.empty()
             ? fmt::format("{}: ds {}", symbol_of(global.name), global.words * word_size)
             : fmt::format("{}: incbin \"{}\"", symbol_of(global.name), global.binary_path),
         global.span);
  }

  void write(const Text& text) {
    line(text.symbol + ":", text.span);
    const std::string_view bytes(text.bytes.c_str(), text.bytes.size() + 1);
    for (std::size_t begin = 0; begin < bytes.size(); begin += bytes_in_a_line) {
      line("    db " + data_list(bytes.substr(begin, bytes_in_a_line)), text.span);
    }
  }

  const SourceSet& sources_;
  bool optimises_;
  Written result_{.frames = {word_size, "SPL"}};
  std::set<std::string> used_;
  std::uint32_t last_quoted_ = 0;
};

}  // namespace

Written write_assembly(const Unit& unit, const Linkage& linkage, const Library& library,
                       const SourceSet& sources, bool optimises) {
  return Writer(sources, optimises).run(unit, linkage, library);
}

}  // namespace byteyard::bsimple
