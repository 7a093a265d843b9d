#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "core/formats/cpc/snapshot_file.h"
#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/search.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/parser.h"
#include "core/lang/basm/word_list.h"

namespace byteyard::basm {
namespace {

namespace sna = emu::cpc::sna;

// Fields of the header that lie one after another. A `-` is a byte that has no name.
struct Fields {
  std::string_view names;
  int offset;
  int size = 1;
  int count = 0;  // If it is an array, which is written NAME:index.
};

constexpr auto header_fields = std::to_array<Fields>({
    {"z80_f z80_a z80_c z80_b z80_e z80_d z80_l z80_h z80_r z80_i z80_iff0 z80_iff1 z80_ixl "
     "z80_ixh "
     "z80_iyl z80_iyh z80_spl z80_sph z80_pcl z80_pch z80_im z80_fx z80_ax z80_cx z80_bx z80_ex "
     "z80_dx "
     "z80_lx z80_hx ga_pen",
     sna::af},
    {"z80_af z80_bc z80_de z80_hl", sna::af, 2},
    {"z80_ix z80_iy z80_sp z80_pc", sna::ix, 2},
    {"z80_afx z80_bcx z80_dex z80_hlx", sna::alternate_af, 2},
    {"ga_pal", sna::palette, 1, 17},
    {"ga_romcfg ga_ramcfg crtc_sel", sna::mode_and_roms},
    {"crtc_reg", sna::crtc_registers, 1, 18},
    {"rom_up ppi_a ppi_b ppi_c ppi_ctl psg_sel", sna::upper_rom},
    {"psg_reg", sna::psg_registers, 1, 16},
    {"cpc_type int_num", sna::model},
    {"ga_multimode", 0x6F, 1, 6},
    {"fdd_motor fdd_track - - - prnt_data - - crtc_type - - - - crtc_hcc - crtc_clc crtc_rlc "
     "crtc_vac "
     "crtc_hswc crtc_vswc",
     0x9C},
    {"crtc_state", 0xB0, 2},
    {"ga_vsc ga_isc int_req", 0xB2},
});

// The fields from here on came with version 3.
constexpr int first_late_field = 0x75;

// SNASET FIELD[:index], value. The arguments are its offset, its size and the value.
void read_setting(Parser& parser, Command& command) {
  Scanner& scanner = parser.scanner();
  const Expression* name = parser.expressions().plain_name();
  for (const Fields& fields : header_fields) {
    const std::vector<std::string_view> names = split_words(fields.names);
    const auto found = std::find(names.begin(), names.end(), name->name->lower);
    if (found == names.end()) {
      continue;
    }
    auto offset = static_cast<int>(fields.offset + (found - names.begin()) * fields.size);
    if (fields.count > 0) {
      scanner.expect(':');
      const Expression* index = parser.expressions().expression();
      const bool is_number = index->kind == Expression::Kind::literal && index->value.is_whole();
      if (!is_number || static_cast<std::uint32_t>(index->value.to_integer()) >=
                            static_cast<std::uint32_t>(fields.count)) {
        throw Failure(fmt::format("expected a number from 0 to {}", fields.count - 1), index->span);
      }
      offset += index->value.to_integer();
    }
    scanner.expect(',');
    command.arguments = {parser.forest().literal(Value::integer(offset), {}),
                         parser.forest().literal(Value::integer(fields.size), {}),
                         parser.expressions().expression()};
    return;
  }
  throw Failure(fmt::format("a snapshot has no '{}'", name->name->text), name->span);
}

void set_field(Assembly& assembly, const Command& command) {
  const int offset = command.arguments[0]->value.to_integer();
  const int size = command.arguments[1]->value.to_integer();
  const std::int32_t value = evaluate_integer(assembly, *command.arguments[2]).value_or(0);
  if (value < 0 || value >> (8 * size) != 0) {
    throw Failure(fmt::format("{} does not fit in {} bits", value, 8 * size),
                  command.arguments[2]->span);
  }
  emu::cpc::SnapshotFile& snapshot = own_snapshot(assembly);
  for (int index = 0; index < size; ++index) {
    snapshot.header[offset + index] = static_cast<std::uint8_t>(value >> (8 * index));
  }
  if (offset >= first_late_field) {
    snapshot.header[sna::version] = 3;
  }
  assembly.pass.outputs.has_program_counter |= offset == sna::pc || offset == sna::pc + 1;
}

void start_from_file(Assembly& assembly, const Command& command) {
  const Expression& name = *command.arguments.front();
  if (const std::optional<std::string> path = evaluate_text(assembly, name)) {
    const auto bytes = find_binary(assembly, *path, name.span);
    assembly.budget.spend(Memory::size);
    auto result = cpc::read_snapshot_file(bytes);
    if (const auto* problem = std::get_if<std::string>(&result)) {
      throw Failure(fmt::format("cannot start from '{}': {}", *path, *problem), name.span);
    }
    assembly.pass.outputs.snapshot = std::move(std::get<emu::cpc::SnapshotFile>(result));
  }
}

// BUILDSNA [V2 | V3 | "file"]
void read_build(Parser& parser, Command& command) {
  if (parser.accept_one_of("v2 v3").empty() && !parser.scanner().at_statement_end()) {
    read_file(parser, command);
  }
}

void build_snapshot(Assembly& assembly, const Command& command) {
  for (const Expression* name : command.arguments) {
    if (const std::optional<std::string> path = evaluate_text(assembly, *name)) {
      assembly.pass.outputs.snapshot_files = {*path};
    }
  }
}

struct BreakpointOption {
  std::string_view name;
  std::string_view choices;  // Empty if it takes a value.
};

constexpr auto breakpoint_options = std::to_array<BreakpointOption>({
    {"type", "exec mem io"},
    {"access", "read write readwrite rw"},
    {"runmode", "stop watch"},
    {"address"},
    {"addr"},
    {"mask"},
    {"size"},
    {"value"},
    {"valmask"},
    {"step"},
    {"condition"},
    {"name"},
});

// BREAKPOINT [address] { [","] option "=" value }. The first argument is the address. The others
// are only checked: a snapshot has room for nothing but the address of an instruction.
void read_breakpoint(Parser& parser, Command& command) {
  Scanner& scanner = parser.scanner();
  command.arguments = {nullptr};
  while (!scanner.at_statement_end()) {
    const Scanner::Mark start = scanner.mark();
    const std::string word = lower_case(scanner.word());
    const auto option =
        std::find_if(breakpoint_options.begin(), breakpoint_options.end(),
                     [&](const BreakpointOption& known) { return known.name == word; });
    scanner.take(word.size());
    const bool is_option = option != breakpoint_options.end() && scanner.accept('=');
    if (!is_option) {
      scanner.return_to(start);
    }
    if (is_option && !option->choices.empty()) {
      if (parser.accept_one_of(option->choices).empty()) {
        scanner.fail_expecting("one of: " + std::string(option->choices));
      }
    } else if (is_option && !word.starts_with("addr")) {
      command.arguments.push_back(parser.expressions().expression());
    } else if (std::exchange(command.arguments[0], parser.expressions().expression()) != nullptr) {
      throw Failure("the breakpoint already has an address", scanner.span_from(start));
    }
    if (!scanner.accept(',')) {
      return;
    }
  }
}

void add_breakpoint(Assembly& assembly, const Command& command) {
  constexpr std::size_t longest_text = 127;
  for (const Expression* option : std::span(command.arguments).subspan(1)) {
    if (evaluate(assembly, *option).size() > longest_text) {
      throw Failure("a breakpoint's name or condition has at most 127 letters", option->span);
    }
  }
  const Cursor& cursor = assembly.memory.cursor;
  const Expression* address = command.arguments.front();
  assembly.pass.outputs.breakpoints.push_back(cursor.paging.locate(
      address != nullptr ? evaluate_address(assembly, *address) : cursor.code()));
}

constexpr auto snapshot_table = std::to_array<Directive>({
    {.names = "snaset", .run = set_field, .fewest = 1, .read_arguments = read_setting},
    {.names = "snainit snapinit", .run = start_from_file, .fewest = 1, .read_arguments = read_file},
    {.names = "buildsna", .run = build_snapshot, .read_arguments = read_build},
    {.names = "breakpoint", .run = add_breakpoint, .read_arguments = read_breakpoint},
});

}  // namespace

emu::cpc::SnapshotFile& own_snapshot(Assembly& assembly) {
  std::optional<emu::cpc::SnapshotFile>& snapshot = assembly.pass.outputs.snapshot;
  if (!snapshot) {
    snapshot = emu::cpc::SnapshotFile::standard();
  }
  return *snapshot;
}

std::span<const Directive> snapshot_directives() {
  return snapshot_table;
}

}  // namespace byteyard::basm
