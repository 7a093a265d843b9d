#include "core/lang/asb/compiler/compiler.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/lang/asb/compiler/addresses.h"
#include "core/lang/asb/compiler/expander.h"
#include "core/lang/asb/compiler/serialise.h"
#include "core/lang/asb/overloads.h"
#include "core/source/text.h"

namespace byteyard::asb {
namespace {

// Each register that is no alias, as `name (alias, alias)`, by its index.
std::map<int, std::string> titles_of_registers(const Model& model) {
  std::map<int, std::vector<std::string>> names;
  for (const Register& defined : model.registers) {
    names[defined.original].push_back(defined.variable.name);
  }
  std::map<int, std::string> titles;
  for (auto& [index, all] : names) {
    std::sort(all.begin() + 1, all.end());
    titles[index] = all.size() == 1 ? all.front()
                                    : fmt::format("{} ({})", all.front(),
                                                  fmt::join(all.begin() + 1, all.end(), ", "));
  }
  return titles;
}

class Compiler {
 public:
  Compiler(const Model& model, const BuildContext& context)
      : model_(model), context_(context), expander_(model, emitter_) {}

  Bytecode compile() {
    Bytecode& code = emitter_.code();
    for (const Call& call : model_.program) {
      code.entries.push_back(emitter_.position());
      compile_command(call, static_cast<emu::Address>(code.entries.size() - 1));
    }
    code.entries.push_back(emitter_.position());
    compile_reports();
    emitter_.emit(Instruction{Op::stop});
    code.frame_size = emitter_.end_frame();
    expander_.expand_routines();

    for (const auto& [index, title] : titles_of_registers(model_)) {
      const Place place = expander_.place_of_register(index);
      if (place.owner == nullptr) {
        code.registers.push_back({title, place.cell, place.length});
      }
    }
    code.first_instruction = model_.program.size() + model_.statement_count;
    code.counter_length = model_.counter_length;
    code.memory = model_.memory;
    code.screen = model_.screen;
    return emitter_.finish();
  }

 private:
  bool wants(const std::string& name) const { return context_.options.switches.contains(name); }
  void print(const std::string& text) {
    expander_.operations().general(Function::print_text, {}, {}, {}, text);
  }
  void end_line() { expander_.operations().general(Function::end_line, {}); }

  void compile_command(const Call& call, emu::Address address) {
    if (is_traced_) {
      const std::size_t width = fmt::format("{:x}", model_.program.size() - 1).size();
      end_line();
      print(fmt::format("    {:{}x}: {}\n", address, width,
                        printable(context_.sources.text_of(call.origin.span))));
    }
    if (is_counted_) {
      const auto [tally, is_new] = tallies_.try_emplace(signature_of(*call.callee));
      if (is_new) {
        tally->second = emitter_.add_global(1);
      }
      emitter_.emit({Op::add, 0, tally->second, tally->second, emitter_.constant(1), ~Word{0}});
    }
    expander_.expand_command(call, address);
    emitter_.emit(Instruction{Op::end_command});
  }

  void compile_reports() {
    if (is_counted_ || wants("registers")) {
      end_line();
    }
    if (is_counted_) {
      for (const auto& [signature, cell] : tallies_) {
        emitter_.code().tallies.push_back({signature, cell, emu::asb::word_bits});
      }
      expander_.operations().general(Function::report_statistics, {});
    }
    if (wants("registers")) {
      compile_register_report();
    }
    if (wants("memory")) {
      end_line();
      expander_.operations().general(Function::report_memory, {});
    }
  }

  // This one is code, because a virtual register's value comes from its getter.
  void compile_register_report() {
    std::map<std::string, int> by_title;
    std::size_t width = 0;
    for (const auto& [index, title] : titles_of_registers(model_)) {
      if (!model_.registers[index].is_store) {
        by_title[title] = index;
        width = std::max(width, title.size());
      }
    }
    print("\n=== REGISTER VALUES ===\n");
    for (const auto& [title, index] : by_title) {
      const Place value = expander_.readable(expander_.place_of_register(index));
      print(fmt::format("{:{}}\t", title, width));
      expander_.operations().general(Function::print_decimal, {}, value);
      print("\t(");
      expander_.operations().general(Function::print_hexadecimal, {}, value);
      print(")\n");
    }
  }

  const Model& model_;
  const BuildContext& context_;
  const bool is_traced_ = wants("trace");
  const bool is_counted_ = wants("statistics");
  Emitter emitter_;
  Expander expander_;
  std::map<std::string, Cell> tallies_;
};

}  // namespace

Program compile(const Model& model, const BuildContext& context) {
  Program program;
  try {
    auto code = std::make_shared<const Bytecode>(Compiler(model, context).compile());
    program.output = serialise(*code);
    program.source_map = map_sources(model, *code, context.sources);
    program.image.bytecode = std::move(code);
  } catch (const TooLarge&) {
    context.diagnostics.fatal({context.main.span(0, 0)},
                              "the program is too large: it needs over 4 million instructions of "
                              "bytecode, or over 64 MiB of registers and variables");
  }
  for (const auto& [name, label] : model.labels) {
    program.symbols.push_back({name, label.index, label.span});
  }
  return program;
}

}  // namespace byteyard::asb
