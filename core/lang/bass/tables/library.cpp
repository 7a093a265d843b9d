#include "core/lang/bass/tables/library.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "core/lang/bass/architectures/bundled.h"
#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/literals.h"
#include "core/lang/bass/syntax/loader.h"
#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

constexpr int deepest_include = 32;
constexpr int largest_data_size = 16;
// By the digit of v14's `name ;EMIT_BYTES:digit`.
constexpr std::array<int, 5> v14_data_sizes = {1, 2, 3, 4, 8};

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

std::string processor_of(const std::string& architecture) {
  if (architecture == "snes.cpu" || architecture == "wdc65816") {
    return "65816";
  }
  return architecture == "snes.smp" || architecture == "spc700" ? "spc700"
                                                                : "table " + architecture;
}

}  // namespace

const Architecture& Library::load(std::string_view name, Span from) {
  // The same name can mean another file in another folder.
  const std::string key = fmt::format("{}\n{}", search_paths(context_, from, "").front(), name);
  if (const auto found = loaded_.find(key); found != loaded_.end()) {
    return found->second;
  }
  Architecture architecture{is_string(name) ? path_value(name) : std::string(name)};
  architecture.version = new_version();
  architecture.processor = processor_of(architecture.name);
  include_depth_ = 0;
  if (name != "none" && name != "reset") {
    read(architecture.table, name, from);
  }
  return loaded_.emplace(key, std::move(architecture)).first->second;
}

void Library::read(Table& table, std::string_view name, Span from) {
  if (is_string(name)) {
    const SourceFile* file = find_file(path_value(name), from);
    if (file == nullptr) {
      throw Failure(fmt::format("cannot read the table {}", name));
    }
    return read_file(table, *file);
  }
  for (const Span place : {from, Span{}}) {
    for (const std::string_view folder : {"", "architectures/"}) {
      if (const SourceFile* file = find_file(fmt::format("{}{}.arch", folder, name), place)) {
        return read_file(table, *file);
      }
    }
  }
  const Bundled* bundled = find_bundled(name);
  if (bundled == nullptr) {
    throw Failure(
        fmt::format("unknown architecture '{0}', and the project has no '{0}.arch'", name),
        {{fmt::format("the bundled ones are {}", fmt::join(bundled_names(), ", "))}});
  }
  const std::string text = table_text(*bundled, dialect_);
  for (std::string_view rest = text; !rest.empty();) {
    read_line(table, take_line(rest), from);
  }
}

const SourceFile* Library::find_file(std::string_view path, Span from) {
  for (const std::string& candidate : search_paths(context_, from, path)) {
    budget_.spend(steps_per_file_search);
    if (const SourceFile* file = context_.sources.load(context_.files, candidate)) {
      return file;
    }
  }
  return nullptr;
}

void Library::read_file(Table& table, const SourceFile& file) {
  for (std::string_view rest = file.text; !rest.empty();) {
    const std::size_t begin = file.text.size() - rest.size();
    const std::string_view line = take_line(rest);
    const Span span = file.span(begin, begin + line.size());
    try {
      read_line(table, line, span);
    } catch (const Failure& failure) {
      budget_.spend(Budget::steps_per_message);
      context_.diagnostics.error({span}, failure.message, failure.related);
    }
  }
}

void Library::read_line(Table& table, std::string_view line, Span from) {
  budget_.spend(steps_per_record + line.size());
  line = trim(line.substr(0, line.find("//")));
  if (line.starts_with('#')) {
    return read_directive(table, line, from);
  }
  // Any line without a `;` is a remark.
  const std::size_t separator = line.find(';');
  if (separator == std::string_view::npos) {
    return;
  }
  std::string_view tokens = trim(line.substr(separator + 1));
  if (!take_prefix(tokens, "EMIT_BYTES:")) {
    return table.add_row(line);
  }
  const std::size_t index = tokens.size() == 1 ? digit_value(tokens[0]) : v14_data_sizes.size();
  if (index >= v14_data_sizes.size()) {
    throw Failure("EMIT_BYTES takes a digit from 0 to 4");
  }
  table.data_commands.push_back(
      {std::string(trim(line.substr(0, separator))), v14_data_sizes[index]});
}

void Library::read_directive(Table& table, std::string_view line, Span from) {
  const std::string_view word = first_word(line);
  const std::string_view rest = after_first_word(line);
  if (word == "#endian" && (rest == "lsb" || rest == "msb")) {
    table.is_big_endian = rest == "msb";
  } else if (word == "#include") {
    if (++include_depth_ > deepest_include) {
      throw Fatal(fmt::format("tables include each other more than {} deep", deepest_include));
    }
    read(table, rest, from);
    --include_depth_;
  } else if (std::string_view digits = after_first_word(rest);
             word == "#directive" && !digits.empty()) {
    const std::int64_t size = take_number(digits);
    if (size < 1 || size > largest_data_size) {
      throw Failure(fmt::format("a data command has 1 to {} bytes", largest_data_size));
    }
    table.data_commands.push_back({std::string(first_word(rest)), static_cast<int>(size)});
  } else {
    throw Failure("expected '#include NAME', '#endian lsb|msb' or '#directive NAME BYTES'");
  }
}

}  // namespace byteyard::bass
