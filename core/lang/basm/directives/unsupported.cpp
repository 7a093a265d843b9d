#include <fmt/format.h>

#include <array>

#include "core/lang/basm/assembler/assembly.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/parser.h"
#include "core/lang/basm/word_list.h"

// Directives of the original that this assembler lacks. Without a row here, one would pass for a
// label or an unknown macro.
namespace byteyard::basm {
namespace {

void refuse(Assembly& assembly, const Command& command) {
  const std::string_view line = assembly.context.sources.text_of(command.span);
  const std::string_view keyword = line.substr(0, line.find_first_of(" \t\"'"));
  throw Failure(fmt::format("the directive {} is not supported", upper_case(keyword)));
}

void skip_arguments(Parser& parser, Command& /*command*/) {
  parser.scanner().skip_to_line_end();
}

void skip_body(Parser& parser, Command& command) {
  while (!parser.scanner().at_end() && parser.accept_one_of(command.directive->closers).empty()) {
    parser.scanner().skip_token();
  }
}

constexpr Directive line(std::string_view names) {
  return {.names = names, .run = refuse, .fewest = 1, .read_arguments = skip_arguments};
}

constexpr Directive block(std::string_view names, std::string_view closers) {
  return {.names = names,
          .run = refuse,
          .fewest = 1,
          .closers = closers,
          .read_arguments = skip_arguments,
          .read_body = skip_body};
}

constexpr auto directives = std::to_array<Directive>({
    line("asmcontrol bank bankset breakpoint buildcpr buildsna charset defsection export limit map "
         "noexport output pause protect range save section snainit snapinit snaset startingindex "
         "ticker write"),
    line(
        "incapu incbx0 incbx0_backward incbx2 incbx2_backward incef8 incef8_backward incexo incl48 "
        "incl49 inclz4 inclzm inclzm_backward inclzsa1 inclzsa2 incpuc incshrinkler incupkr inczx0 "
        "inczx0_backward"),
    block(
        "lz4 lz48 lz49 lzapu lzbx0 lzbx0_backward lzbx2 lzbx2_backward lzef8 lzef8_backward lzexo "
        "lzlzm lzlzm_backward lzpucrunch lzsa1 lzsa2 lzshrinkler lzupkr lzx0 lzx0_backward lzx7 "
        "pucrunch",
        "lzclose"),
    block("asmcontrolenv", "endasmcontrolenv enda"),
    block("confined", "endconfined cend endc"),
    block("enum", "endenum endm mend"),
    block("locomotive", "endlocomotive"),
    block("phase", "dephase"),
    block("rorg", "rend"),
    block("struct", "endstruct ends"),
});

}  // namespace

std::span<const Directive> unsupported_directives() {
  return directives;
}

}  // namespace byteyard::basm
