#include <fmt/format.h>

#include <array>

#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/parser.h"
#include "core/source/path.h"

// What is written where. assembler/outputs.cpp carries it out.
namespace byteyard::basm {
namespace {

// The arguments of SAVE. One that is left out is null.
enum SavePart : std::size_t { name_part, start_part, size_part, kind_part, disc_part, part_count };

// SAVE "name" [, [start] [, [size] [, kind [, "disc" [, side]]]]]
void read_save(Parser& parser, Command& command) {
  Scanner& scanner = parser.scanner();
  ExpressionParser& expressions = parser.expressions();
  command.arguments = {expressions.file_name()};
  while (command.arguments.size() < part_count && scanner.accept(',')) {
    const std::size_t part = command.arguments.size();
    if (scanner.peek() == ',') {
      command.arguments.push_back(nullptr);
    } else if (part == kind_part) {
      command.arguments.push_back(expressions.plain_name());
    } else {
      command.arguments.push_back(part == disc_part ? expressions.file_name()
                                                    : expressions.expression());
    }
  }
  if (scanner.accept(',') && !scanner.accept('0')) {
    throw Failure("only side 0 of a disc is supported", scanner.span_here());
  }
  command.arguments.resize(part_count);
}

void read_write(Parser& parser, Command& command) {
  if (!parser.scanner().accept_word("direct")) {
    read_save(parser, command);
    return;
  }
  command.directive = &write_direct_directive();
  parser.values(command);
  if (command.arguments.size() != 3) {
    parser.scanner().fail_expecting("-1, -1 and a RAM layout");
  }
}

void choose_kind(Save& save, const Expression& kind) {
  const std::string& word = kind.name->lower;
  if (word == "tape" || word == "hfe" || (word == "disc" && extension_of(save.disc) == ".hfe")) {
    throw Failure("saving to a tape or an HFE disc is not supported", kind.span);
  }
  if (word == "dsk" || word == "disc") {
    if (extension_of(save.disc) != ".dsk") {
      throw Failure("after this comes the name of a disc, ending in .dsk", kind.span);
    }
    save.header = cpc::FileType::binary;
  } else if (word == "amsdos" || word == "basic") {
    save.header = word == "basic" ? cpc::FileType::basic : cpc::FileType::binary;
  } else if (word != "ascii") {
    throw Failure("expected AMSDOS, BASIC, ASCII or DSK", kind.span);
  }
}

void save(Assembly& assembly, const Command& command) {
  const auto& parts = command.arguments;
  assembly.budget.spend(Budget::steps_per_message);
  Save save{.origin = assembly.reporter.origin(command.span),
            .name = evaluate_text(assembly, *parts[name_part]).value_or(""),
            .paging = assembly.memory.cursor.paging};
  if (const std::size_t hash = save.name.find('#'); hash != std::string::npos) {
    save.disc = save.name.substr(0, hash);
    save.name.erase(0, hash + 1);
  }
  if (parts[disc_part] != nullptr) {
    save.disc = evaluate_text(assembly, *parts[disc_part]).value_or("");
  }
  if (parts[start_part] != nullptr) {
    save.start = evaluate_address(assembly, *parts[start_part]);
  }
  if (parts[size_part] != nullptr) {
    save.size = evaluate_integer(assembly, *parts[size_part]).value_or(0);
    if (*save.size < 0) {
      throw Failure(fmt::format("cannot save {} bytes", *save.size), parts[size_part]->span);
    }
  }
  if (parts[kind_part] != nullptr) {
    choose_kind(save, *parts[kind_part]);
  }
  if (save.name.empty()) {
    throw Failure("the file needs a name", parts[name_part]->span);
  }
  assembly.pass.outputs.saves.push_back(std::move(save));
}

void name_output(Assembly& assembly, const Command& command) {
  if (const auto path = evaluate_text(assembly, *command.arguments.front())) {
    assembly.pass.outputs.raw_files = {*path};
  }
}

void read_optional_file(Parser& parser, Command& command) {
  if (!parser.scanner().at_statement_end()) {
    read_file(parser, command);
  }
}

void build_cartridge(Assembly& assembly, const Command& command) {
  assembly.pass.outputs.cartridge_file =
      command.arguments.empty() ? "" : evaluate_text(assembly, *command.arguments[0]).value_or("");
}

// RUN address [, RAM layout]
void set_entry(Assembly& assembly, const Command& command) {
  Outputs& outputs = assembly.pass.outputs;
  if (outputs.entry) {
    throw Failure("the program already has a RUN or an ENT");
  }
  outputs.entry = evaluate_address(assembly, *command.arguments.front());
  if (command.arguments.size() > 1) {
    own_snapshot(assembly).header[emu::cpc::sna::ram_layout] =
        evaluate_integer(assembly, *command.arguments.back()).value_or(0) & 7;
  }
}

template <bool is_exported>
void choose_exports(Assembly& assembly, const Command& command) {
  Outputs& outputs = assembly.pass.outputs;
  if (command.arguments.empty()) {
    outputs.exports_by_default = is_exported;
    outputs.export_rules.clear();
  }
  for (const Expression* symbol : command.arguments) {
    if (!symbol->is_name()) {
      throw Failure("expected a symbol's name", symbol->span);
    }
    if (const Name* name = evaluate_name(assembly, *symbol)) {
      outputs.export_rules[name->text] = is_exported;
    }
  }
}

template <bool is_listed>
void choose_listing(Assembly& assembly, const Command& /*command*/) {
  std::vector<std::size_t>& turns = assembly.pass.outputs.listing_turns;
  if ((turns.size() % 2 == 0) != is_listed) {
    turns.push_back(assembly.memory.source_map().entries().size());
  }
}

constexpr auto saving_table = std::to_array<Directive>({
    {.names = "save", .run = save, .fewest = 1, .read_arguments = read_save},
    {.names = "write", .run = save, .fewest = 1, .read_arguments = read_write},
    {.names = "output", .run = name_output, .fewest = 1, .read_arguments = read_file},
    {.names = "buildcpr", .run = build_cartridge, .read_arguments = read_optional_file},
    {"run ent", set_entry, 1, 2},
    {"export", choose_exports<true>, 0, any_number},
    {"noexport", choose_exports<false>, 0, any_number},
    {"list", choose_listing<true>},
    {"nolist", choose_listing<false>},
});

}  // namespace

std::span<const Directive> saving_directives() {
  return saving_table;
}

}  // namespace byteyard::basm
