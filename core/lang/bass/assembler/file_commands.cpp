#include "core/lang/bass/assembler/file_commands.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/lang/bass/assembler/declarations.h"
#include "core/lang/bass/assembler/evaluate.h"
#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/literals.h"
#include "core/lang/bass/syntax/loader.h"
#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

std::vector<std::string> paths_for(Assembly& assembly, std::string_view name) {
  if (name.empty()) {
    throw Failure("the file's name is empty");
  }
  assembly.budget.spend(steps_per_record);
  return search_paths(assembly.context, assembly.span(), name);
}

const Bytes* inserted_file(Assembly& assembly, const std::string& name) {
  for (const std::string& path : paths_for(assembly, name)) {
    if (const Bytes* bytes = assembly.output.read(path)) {
      assembly.output.mark_inserted(path);
      return bytes;
    }
  }
  assembly.error(fmt::format("cannot read '{}'", name));
  return nullptr;
}

std::uint64_t size_argument(Assembly& assembly, std::span<Argument> arguments, std::size_t index) {
  const std::int64_t value = index < arguments.size() ? evaluate(assembly, arguments[index]) : 0;
  if (value < 0 && assembly.pass.is_final) {
    throw Failure(fmt::format("an offset or a length cannot be {}", value));
  }
  return std::max<std::int64_t>(value, 0);
}

// As much of the stretch as the file has.
std::span<const std::uint8_t> part_of(const Bytes& file, std::uint64_t offset,
                                      std::uint64_t length) {
  offset = std::min<std::uint64_t>(offset, file.size());
  return std::span(file).subspan(offset, std::min<std::uint64_t>(length, file.size() - offset));
}

}  // namespace

void open_output(Assembly& assembly, std::span<const Argument> arguments) {
  if (arguments.size() > 1 && arguments[1].text != "create") {
    throw Failure(fmt::format("expected 'create', not '{}'", arguments[1].text));
  }
  const std::string_view text = arguments[0].text;
  const bool is_bare = assembly.dialect == Dialect::v14 && !is_string(text);
  const std::string name = is_bare ? std::string(text) : path_value(text);
  if (name == "/dev/null") {
    assembly.output.discard();
  } else {
    assembly.output.open(paths_for(assembly, name).front(), arguments.size() > 1);
  }
}

void insert_file(Assembly& assembly, std::span<Argument> arguments) {
  std::string_view label;
  if (arguments.size() > 1 && !is_string(arguments[0].text)) {
    label = arguments[0].text;
    arguments = arguments.subspan(1);
    if (label.empty() || (assembly.dialect == Dialect::v18 && !is_valid_name(label))) {
      throw Failure(fmt::format("'{}' is not a name", label));
    }
    set_constant(assembly, assembly.names.intern(label), assembly.output.pc(), true);
  }
  if (arguments.size() > 3) {
    throw Failure("'insert' takes [name,] \"file\" [, offset [, length]]");
  }
  // A missing file counts as empty, so that the uses of its size raise no more errors.
  const Bytes empty;
  const Bytes* found = inserted_file(assembly, path_value(arguments[0].text));
  const Bytes& file = found != nullptr ? *found : empty;
  const std::uint64_t offset = size_argument(assembly, arguments, 1);
  std::uint64_t length = size_argument(assembly, arguments, 2);
  if (length == 0) {
    length = part_of(file, offset, file.size()).size();
  }
  if (!label.empty()) {
    set_constant(assembly, assembly.names.intern(fmt::format("{}.size", label)),
                 static_cast<std::int64_t>(length));
  }
  const std::span<const std::uint8_t> part = part_of(file, offset, length);
  const Target* target = assembly.output.target();
  if (target != nullptr && &target->bytes == &file) {
    assembly.output.write(Bytes(part.begin(), part.end()));
  } else {
    assembly.output.write(part);
    assembly.output.inherit_lines(file, offset, part.size());
  }
}

void delete_file(Assembly& assembly, const Argument& name) {
  const std::string path = paths_for(assembly, path_value(name.text)).front();
  if (!assembly.output.remove(path)) {
    assembly.warning(fmt::format("there is no '{}' to delete", path));
  }
}

void copy_bytes(Assembly& assembly, std::span<Argument> arguments) {
  const std::uint64_t from = size_argument(assembly, arguments, 0);
  const std::uint64_t to = size_argument(assembly, arguments, 1);
  const std::uint64_t length = size_argument(assembly, arguments, 2);
  const Target* target = assembly.output.target();
  if (target == nullptr) {
    throw Failure("there is nothing to copy while the output is discarded");
  }
  const std::span<const std::uint8_t> part = part_of(target->bytes, from, length);
  if (part.size() < length && assembly.pass.is_final) {
    assembly.error(fmt::format("'copy' reads past the {} bytes of the file", target->bytes.size()));
  }
  const Bytes bytes(part.begin(), part.end());
  assembly.output.seek(static_cast<std::int64_t>(to));
  assembly.output.write(bytes);
  assembly.output.fill(length - bytes.size(), 0);
}

}  // namespace byteyard::bass
