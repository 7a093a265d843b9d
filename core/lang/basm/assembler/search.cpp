#include "core/lang/basm/assembler/search.h"

#include <fmt/format.h>

#include "core/formats/cpc/amsdos.h"
#include "core/formats/cpc/disc.h"
#include "core/formats/cpc/format_error.h"
#include "core/lang/basm/failure.h"
#include "core/source/converted_name.h"
#include "core/source/path.h"

namespace byteyard::basm {
namespace {

// Adds to the build's files those inside disc images, as "image.dsk#name", and takes off the AMSDOS
// header that a file from a CPC has.
class CpcFiles final : public Files {
 public:
  CpcFiles(const Files& files, Budget& budget) : files_(files), budget_(budget) {}

  std::string real_path(const std::string& path) const override { return files_.real_path(path); }

  std::optional<Bytes> read(const std::string& path) const override {
    std::optional<Bytes> file = read_whole(path);
    const std::size_t hash = path.rfind('#');
    if (!file && hash != std::string::npos && (file = read_whole(path.substr(0, hash)))) {
      file = read_from_disc(std::move(*file), path.substr(0, hash), path.substr(hash + 1));
    }
    // A picture's pixels can pass for a header by chance.
    if (file && !split_converted_name(path) && cpc::has_header(*file)) {
      const auto content = cpc::without_header(*file);
      file = Bytes(content.begin(), content.end());
    }
    return file;
  }

 private:
  std::optional<Bytes> read_whole(const std::string& path) const {
    std::optional<Bytes> file = files_.read(path);
    budget_.spend(file ? file->size() / Budget::bytes_per_step : 0);
    return file;
  }

  static std::optional<Bytes> read_from_disc(Bytes image, const std::string& disc,
                                             const std::string& name) {
    try {
      return cpc::Disc(std::move(image)).read(name);
    } catch (const cpc::FormatError& error) {
      throw Failure(fmt::format("cannot read '{}': {}", disc, error.what()));
    }
  }

  const Files& files_;
  Budget& budget_;
};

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
    if (auto* file = open(CpcFiles(context.files, assembly.budget), join_path(folder, name))) {
      return *file;
    }
  }
  throw Failure(fmt::format("cannot find the file '{}'", name), named_at);
}

}  // namespace

const SourceFile& find_source(Assembly& assembly, std::string_view name, Span named_at) {
  return find(assembly, name, named_at, [&](const Files& files, const std::string& path) {
    return assembly.context.sources.load(files, path);
  });
}

std::span<const std::uint8_t> find_binary(Assembly& assembly, std::string_view name,
                                          Span named_at) {
  return find(assembly, name, named_at, [&](const Files& files, const std::string& path) {
    const std::string real = files.real_path(path);
    auto known = assembly.binary_files.find(real);
    if (known == assembly.binary_files.end()) {
      known = assembly.binary_files.emplace(real, files.read(path)).first;
    }
    return known->second ? &*known->second : nullptr;
  });
}

}  // namespace byteyard::basm
