#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>

#include "core/lang/ez80asm/assembly.h"
#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard::ez80asm {
namespace {

void add_bytes(Assembly& assembly, const Line& line, std::span<const std::uint8_t> content) {
  assembly.output.add(std::ssize(content), assembly.origin(line.statement.span), true,
                      [&](std::span<std::uint8_t> bytes) {
                        std::copy(content.begin(), content.end(), bytes.begin());
                      });
}

// `count` times a number of `size` bytes.
void add_numbers(Assembly& assembly, const Line& line, Piece text, int size, std::int64_t count) {
  Expression expression = assembly.expression(text);
  const bool is_ready = expression.is_ready();
  const Origin origin = assembly.origin(line.statement.span);
  assembly.output.add(count * size, origin, is_ready,
                      [&output = assembly.output, expression = std::move(expression), size,
                       origin](std::span<std::uint8_t> bytes) {
                        const std::int32_t number = expression.value();
                        output.check_width(number, size, {expression.span(), origin.expansion});
                        for (std::size_t index = 0; index < bytes.size(); ++index) {
                          bytes[index] = static_cast<std::uint8_t>(number >> (8 * (index % size)));
                        }
                      });
}

template <int size>
void define_data(Assembly& assembly, const Line& line) {
  for (const Piece& item : split_list(line.operands)) {
    if (item.text.front() != '"') {
      add_numbers(assembly, line, item, size, 1);
    } else if (size == 1) {
      const std::string text = unquote(item);
      add_bytes(assembly, line, Bytes(text.begin(), text.end()));
    } else {
      item.fail("a string belongs in DB");
    }
  }
}

void define_ended_text(Assembly& assembly, const Line& line) {
  define_data<1>(assembly, line);
  add_bytes(assembly, line, Bytes{0});
}

// BLKB count [, value]
template <int size>
void define_block(Assembly& assembly, const Line& line) {
  const std::vector<Piece> items = split_list(line.operands);
  if (items.size() > 2) {
    items[2].fail("a block takes a count and one value");
  }
  const std::int64_t count = assembly.value_now(items[0]);
  if (items.size() == 2) {
    add_numbers(assembly, line, items[1], size, count);
  } else {
    assembly.output.add(count * size, assembly.origin(line.statement.span), true,
                        [](std::span<std::uint8_t> /*filled*/) {});
  }
}

void reserve(Assembly& assembly, const Line& line) {
  const std::vector<Piece> items = split_list(line.operands);
  assembly.output.reserve(assembly.value_now(items[0]), assembly.origin(items[0].span));
  if (items.size() > 1) {
    assembly.context.diagnostics.warning(assembly.origin(items[1].span),
                                         "DS ignores this value; BLKB would write it");
  }
}

void align(Assembly& assembly, const Line& line) {
  const std::int32_t boundary = assembly.value_now(line.operands);
  if (boundary <= 0 || !std::has_single_bit(static_cast<std::uint32_t>(boundary))) {
    line.operands.fail(fmt::format("ALIGN takes a power of two, not {}", boundary));
  }
  assembly.output.reserve(-assembly.output.address() & (boundary - 1),
                          assembly.origin(line.operands.span));
}

void set_origin(Assembly& assembly, const Line& line) {
  assembly.output.set_origin(assembly.value_now(line.operands),
                             assembly.origin(line.operands.span));
}

void set_fill(Assembly& assembly, const Line& line) {
  const std::int32_t value = assembly.value_now(line.operands);
  assembly.output.check_width(value, 1, assembly.origin(line.operands.span));
  assembly.output.fill = static_cast<std::uint8_t>(value);
}

void define_constant(Assembly& assembly, const Line& line) {
  if (line.label.empty()) {
    line.operation.fail("EQU needs a label before it, as in `size: equ 10`");
  }
  Label& label = assembly.labels.declare(line.label);
  label.is_equated = true;
  try {
    label.value = assembly.value_now(line.operands);
  } catch (const Failure&) {
    label.value = 0;  // Which spares an error at each use.
    throw;
  }
}

// ASSUME ADL = 0 or 1
void assume(Assembly& assembly, const Line& line) {
  const std::size_t equals = line.operands.text.find('=');
  if (equals == std::string_view::npos || lower_case(line.operands.part(0, equals).text) != "adl") {
    line.operands.fail("expected ADL=0 or ADL=1");
  }
  const Piece mode = line.operands.part(equals + 1);
  const std::int32_t value = assembly.value_now(mode);
  if (value != 0 && value != 1) {
    mode.fail(fmt::format("ADL is 0 or 1, not {}", value));
  }
  if (assembly.cpu != isa::z80::Cpu::ez80) {
    line.statement.fail("only the eZ80 has an ADL mode");
  }
  assembly.is_adl = value == 1;
}

void choose_cpu(Assembly& assembly, const Line& line) {
  constexpr std::array names = {"z80", "z180", "ez80"};
  const auto found = std::find(names.begin(), names.end(), lower_case(line.operands.text));
  if (found == names.end()) {
    line.operands.fail("expected Z80, Z180 or EZ80");
  }
  assembly.cpu = static_cast<isa::z80::Cpu>(found - names.begin());
  assembly.is_adl = assembly.cpu == isa::z80::Cpu::ez80;
}

void start_relocation(Assembly& assembly, const Line& line) {
  if (assembly.output.displacement) {
    line.statement.fail("a RELOCATE cannot be inside another");
  }
  const std::int32_t address = assembly.value_now(line.operands);
  if (address < 0 || address >= Output::address_space) {
    line.operands.fail("an address is 0 to $FFFFFF");
  }
  assembly.output.displacement = address - assembly.output.address();
}

void end_relocation(Assembly& assembly, const Line& line) {
  if (!std::exchange(assembly.output.displacement, std::nullopt)) {
    line.statement.fail("this ENDRELOCATE has no RELOCATE");
  }
}

// The original looks only in the current folder, which is usually the main file's.
template <typename Open>
auto find_file(const Assembly& assembly, const Line& line, Open open) {
  const BuildContext& context = assembly.context;
  const std::string_view quoted = line.operands.text;
  if (quoted.size() < 2 || quoted.front() != '"' || quoted.back() != '"') {
    line.operands.fail("expected a file's name in double quotes");
  }
  const std::string_view name = quoted.substr(1, quoted.size() - 2);
  std::vector<std::string_view> folders = {
      "", folder_of(context.main.path),
      folder_of(context.sources.file_of(line.statement.span).path)};
  folders.insert(folders.end(), context.options.include_folders.begin(),
                 context.options.include_folders.end());
  for (const std::string_view folder : folders) {
    if (auto file = open(join_path(folder, name), false)) {
      return file;
    }
  }
  auto file = open(std::string(name), true);
  if (!file) {
    line.operands.fail(fmt::format("cannot find the file '{}'", name));
  }
  return file;
}

void include(Assembly& assembly, const Line& line) {
  const SourceFile* file =
      find_file(assembly, line, [&](const std::string& path, bool is_last_resort) {
        if (is_last_resort) {
          return assembly.settings.find_library ? assembly.settings.find_library(path) : nullptr;
        }
        return assembly.context.sources.load(assembly.context.files, path);
      });
  descend(assembly, line, "in the file included here", false,
          [&] { assemble_file(assembly, *file); });
}

void include_binary(Assembly& assembly, const Line& line) {
  const std::optional<Bytes> bytes =
      find_file(assembly, line, [&](const std::string& path, bool /*is_last_resort*/) {
        return assembly.context.files.read(path);
      });
  assembly.text_read += bytes->size();
  add_bytes(assembly, line, *bytes);
}

// MACRO name [parameter {, parameter}]
void start_macro(Assembly& assembly, const Line& line) {
  assembly.discarded = {line.statement.span};
  assembly.recording = &assembly.discarded;
  const Line head = split_line(line.operands);
  Macro macro{line.statement.span};
  for (const Piece& parameter : split_list(head.operands)) {
    const std::string lower = lower_case(parameter.text);
    if (read_number(lower) || isa::z80::find_mnemonic(lower, assembly.cpu) ||
        assembly.macros.contains(lower)) {
      parameter.fail("a parameter cannot be named as a number, an instruction or a macro is");
    }
    macro.parameters.emplace_back(parameter.text);
  }
  if (head.operation.empty() || assembly.labels.is_in_macro()) {
    line.statement.fail(head.operation.empty() ? "a macro needs a name"
                                               : "a macro cannot be defined inside another");
  }
  const auto [added, is_new] =
      assembly.macros.add(lower_case(head.operation.text), std::move(macro));
  if (!is_new) {
    head.operation.fail(fmt::format("there is already a macro '{}'", head.operation.text));
  }
  assembly.recording = &added;
}

void refuse_end_of_macro(Assembly& /*assembly*/, const Line& line) {
  line.statement.fail("this ENDMACRO has no MACRO");
}

struct Directive {
  std::string_view name;
  void (*run)(Assembly&, const Line&);
  bool needs_operands = true;
};

constexpr auto directives = std::to_array<Directive>({
    {"db", define_data<1>},
    {"defb", define_data<1>},
    {"byte", define_data<1>},
    {"ascii", define_data<1>},
    {"dw", define_data<2>},
    {"defw", define_data<2>},
    {"dl", define_data<3>},
    {"dw24", define_data<3>},
    {"dw32", define_data<4>},
    {"asciz", define_ended_text},
    {"blkb", define_block<1>},
    {"blkw", define_block<2>},
    {"blkp", define_block<3>},
    {"blkl", define_block<4>},
    {"ds", reserve},
    {"defs", reserve},
    {"align", align},
    {"org", set_origin},
    {"fillbyte", set_fill},
    {"equ", define_constant, false},
    {"assume", assume},
    {"cpu", choose_cpu},
    {"relocate", start_relocation},
    {"endrelocate", end_relocation, false},
    {"include", include},
    {"incbin", include_binary},
    {"macro", start_macro, false},
    {"endmacro", refuse_end_of_macro, false},
});

}  // namespace

std::string directive_name(Piece operation) {
  return lower_case(operation.text.substr(operation.text.starts_with('.') ? 1 : 0));
}

std::vector<std::string> directive_names() {
  std::vector<std::string> names = {"if", "else", "endif"};
  for (const Directive& directive : directives) {
    names.emplace_back(directive.name);
  }
  return names;
}

bool assemble_directive(Assembly& assembly, const Line& line) {
  const std::string name = directive_name(line.operation);
  const auto found =
      std::find_if(directives.begin(), directives.end(),
                   [&](const Directive& directive) { return directive.name == name; });
  if (found == directives.end()) {
    return false;
  }
  if (found->needs_operands && line.operands.empty()) {
    line.operation.fail(fmt::format("{} needs something after it", upper_case(name)));
  }
  found->run(assembly, line);
  return true;
}

}  // namespace byteyard::ez80asm
