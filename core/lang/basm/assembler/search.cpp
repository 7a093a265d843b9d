#include "core/lang/basm/assembler/search.h"

#include <fmt/format.h>

#include "core/lang/basm/failure.h"
#include "core/source/path.h"

namespace byteyard::basm {
namespace {

template <typename Open>
auto& find(Assembly& assembly, std::string_view name, Span named_at, Open open) {
  const BuildContext& context = assembly.context;
  if (name.starts_with("inner://")) {
    throw Failure("the original's built-in inner:// files are not supported", named_at);
  }
  std::vector<std::string_view> folders = {folder_of(context.sources.file_of(named_at).path),
                                           folder_of(context.main.path)};
  folders.insert(folders.end(), context.options.include_folders.begin(),
                 context.options.include_folders.end());
  folders.emplace_back();
  for (const std::string_view folder : folders) {
    assembly.budget.spend(Budget::steps_per_message + name.size());
    if (auto* file = open(join_path(folder, name))) {
      return *file;
    }
  }
  throw Failure(fmt::format("cannot find the file '{}'", name), named_at);
}

}  // namespace

const SourceFile& find_source(Assembly& assembly, std::string_view name, Span named_at) {
  return find(assembly, name, named_at, [&](const std::string& path) {
    return assembly.context.sources.load(assembly.context.files, path);
  });
}

const Bytes& find_binary(Assembly& assembly, std::string_view name, Span named_at) {
  return find(assembly, name, named_at, [&](const std::string& path) {
    const auto [place, is_new] = assembly.binary_files.try_emplace(path);
    if (is_new) {
      place->second = assembly.context.files.read(path);
    }
    return place->second ? &*place->second : nullptr;
  });
}

}  // namespace byteyard::basm
