#include <fmt/format.h>

#include <array>

#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/search.h"
#include "core/lang/basm/assembler/statements.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/parser.h"

namespace byteyard::basm {
namespace {

template <bool is_once>
void include(Assembly& assembly, const Command& command) {
  const Expression& name = *command.arguments.front();
  const std::optional<std::string> path = evaluate_text(assembly, name);
  if (!path) {
    return;
  }
  const SourceFile& file = find_source(assembly, *path, name.span);
  if (is_once && assembly.pass.included.contains(&file)) {
    return;
  }
  const Name* module =
      command.target != nullptr ? evaluate_name(assembly, *command.target) : nullptr;
  const Entered entered(assembly, {Frame::Kind::include, command.span});
  if (module != nullptr) {
    assembly.symbols.enter_module(*module);
  }
  run_file(assembly, file);
  if (module != nullptr) {
    assembly.symbols.leave_module();
  }
}

constexpr Directive include_once{.names = "include", .run = include<true>};

// INCLUDE [ONCE] "file" [NAMESPACE "module"]
void read_include(Parser& parser, Command& command) {
  Scanner& scanner = parser.scanner();
  if (scanner.accept_word("once")) {
    command.directive = &include_once;
  }
  command.arguments = {parser.expressions().file_name()};
  if (!parser.accept_one_of("namespace module as").empty()) {
    const bool is_quoted = scanner.accept('"');
    command.target = parser.expressions().name();
    if (is_quoted) {
      scanner.expect('"');
    }
  }
}

// INCBIN "file" [, offset [, length]]
void read_incbin(Parser& parser, Command& command) {
  command.arguments = {parser.expressions().file_name()};
  while (command.arguments.size() < 3 && parser.scanner().accept(',')) {
    command.arguments.push_back(parser.expressions().expression());
  }
}

std::size_t within_file(Assembly& assembly, const Expression& number, std::size_t most,
                        std::string_view what) {
  const std::int32_t value = evaluate_integer(assembly, number).value_or(0);
  if (value < 0 || static_cast<std::size_t>(value) > most) {
    throw Failure(fmt::format("the {} can be 0 to {} in this file, not {}", what, most, value),
                  number.span);
  }
  return static_cast<std::size_t>(value);
}

void include_binary(Assembly& assembly, const Command& command) {
  const auto& arguments = command.arguments;
  const std::optional<std::string> path = evaluate_text(assembly, *arguments[0]);
  if (!path) {
    return;
  }
  std::span<const std::uint8_t> bytes = find_binary(assembly, *path, arguments[0]->span);
  if (arguments.size() > 1) {
    bytes = bytes.subspan(within_file(assembly, *arguments[1], bytes.size(), "offset"));
  }
  if (arguments.size() > 2) {
    bytes = bytes.first(within_file(assembly, *arguments[2], bytes.size(), "length"));
  }
  emit(assembly, bytes, command.span);
}

constexpr auto file_table = std::to_array<Directive>({
    {.names = "include read", .run = include<false>, .fewest = 1, .read_arguments = read_include},
    {.names = "incbin binclude", .run = include_binary, .fewest = 1, .read_arguments = read_incbin},
});

}  // namespace

std::span<const Directive> file_directives() {
  return file_table;
}

}  // namespace byteyard::basm
