#include "core/lang/bsimple/generator/debug_info.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/source/text.h"

namespace byteyard::bsimple {
namespace {

std::string notation_of(const std::string& name, int words) {
  return words > 1 ? fmt::format("var {}[{}]", name, words) : "var " + name;
}

void declare_function(const Function& function, std::vector<Declaration>& declarations) {
  std::vector<std::string_view> parameters;
  for (const Local& local : function.locals) {
    if (local.is_parameter) {
      parameters.push_back(local.name);
    }
    // A function that a mistake has left open goes on to its last local at least.
    const Span scope{local.span.begin, std::max(function.closing_brace.end, local.span.end)};
    declarations.push_back({local.name, Declaration::Kind::variable, local.span, std::nullopt,
                            local.is_parameter
                                ? fmt::format("{}, an argument of {}", local.name, function.name)
                                : notation_of(local.name, local.words),
                            scope});
  }
  declarations.push_back({function.name, Declaration::Kind::function, function.span, std::nullopt,
                          fmt::format("{}({})", function.name, fmt::join(parameters, ", "))});
}

}  // namespace

CallFrames::Routine describe_routine(const Function& function) {
  const Frame frame(function);
  CallFrames::Routine routine{function.name};
  for (const Local& local : function.locals) {
    // IX points at the caller's IX, which lies just below the return address.
    const int offset = frame.offset_of(static_cast<int>(routine.variables.size())) - word_size;
    routine.variables.push_back({local.name, offset, local.words, local.is_parameter});
  }
  return routine;
}

// No jump leaves an expression with something pushed, so the code can be read straight through.
std::vector<CallFrames::Point> trace_stack(const std::vector<Instruction>& code, int routine,
                                           const Frame& frame) {
  const bool has_frame = !code.empty() && code.front().is("push", "ix");
  const int depth_in_body = has_frame ? word_size + frame.size() : 0;
  std::vector<CallFrames::Point> points;
  int depth = 0;
  for (const Instruction& instruction : code) {
    CallFrames::Point& point = points.emplace_back();
    point.routine = routine;
    point.depth = depth;
    point.is_call = instruction.mnemonic == "call";
    for (const Residence& residence : instruction.residences) {
      point.residents.push_back({residence.local, upper_case(residence.name)});
    }
    if (instruction.mnemonic == "push" || instruction.mnemonic == "pop") {
      depth += instruction.mnemonic == "push" ? word_size : -word_size;
    } else if (instruction.mnemonic == "ret") {
      depth = depth_in_body;
    } else if (instruction.is("ld", "sp") && instruction.second == "ix") {
      depth = word_size;
    } else if (instruction.is("ld", "sp")) {
      // It makes room for the locals, or drops as many arguments as `ld hl, n` has just said.
      depth = depth < depth_in_body ? depth_in_body
                                    : depth - std::atoi((&instruction - 2)->second.c_str());
    }
  }
  return points;
}

std::vector<Declaration> declarations_of(const Unit& unit, const Library& library) {
  std::vector<Declaration> declarations;
  for (const Global& global : unit.globals) {
    declarations.push_back({global.name, Declaration::Kind::variable, global.span, std::nullopt,
                            notation_of(global.name, global.words)});
  }
  for (const Function& function : unit.functions) {
    declare_function(function, declarations);
  }
  for (const Section& section : library.sections()) {
    for (const std::string_view label : section.labels) {
      if (library.is_imported(section) && label.starts_with('_') && !label.starts_with("__")) {
        const std::size_t begin = label.data() - section.file->text.data();
        declarations.push_back({std::string(label.substr(1)), Declaration::Kind::function,
                                section.file->span(begin, begin + label.size())});
      }
    }
  }
  return declarations;
}

}  // namespace byteyard::bsimple
