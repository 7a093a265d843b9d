#include <fmt/format.h>

#include <array>

#include "core/lang/basm/assembler/statements.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/parser.h"

// The original's compressors, which this assembler lacks. Without a row here, one would pass for a
// label or an unknown macro.
namespace byteyard::basm {
namespace {

void refuse(Assembly& assembly, const Command& command) {
  const std::string_view line = assembly.context.sources.text_of(command.span);
  throw Failure(fmt::format("the compressor {} is not supported",
                            upper_case(line.substr(0, line.find_first_of(" \t\"'")))));
}

// The block is still assembled, so that its labels do not each give an error too.
void refuse_block(Assembly& assembly, const Command& command) {
  run(assembly, *command.body);
  refuse(assembly, command);
}

void skip_arguments(Parser& parser, Command& /*command*/) {
  parser.scanner().skip_to_line_end();
}

constexpr auto compressor_table = std::to_array<Directive>({
    {.names = "incapu incbx0 incbx0_backward incbx2 incbx2_backward incef8 incef8_backward incexo "
              "incl48 incl49 inclz4 inclzm inclzm_backward inclzsa1 inclzsa2 incpuc incshrinkler "
              "incupkr inczx0 inczx0_backward",
     .run = refuse,
     .fewest = 1,
     .read_arguments = skip_arguments},
    {.names = "lz4 lz48 lz49 lzapu lzbx0 lzbx0_backward lzbx2 lzbx2_backward lzef8 lzef8_backward "
              "lzexo lzlzm lzlzm_backward lzpucrunch lzsa1 lzsa2 lzshrinkler lzupkr lzx0 "
              "lzx0_backward lzx7 pucrunch",
     .run = refuse_block,
     .closers = "lzclose",
     .read_arguments = skip_arguments},
    {"lzclose"},
});

}  // namespace

std::span<const Directive> compressor_directives() {
  return compressor_table;
}

}  // namespace byteyard::basm
