#include "core/assets/converting_files.h"

#include <fmt/format.h>

#include "core/source/path.h"

namespace byteyard::assets {
namespace {

// A loop in a source can make up names without end. A conversion from the cache counts like any
// other, so that a build's result does not depend on those before it.
constexpr std::uint64_t most_work = std::uint64_t{1} << 29;
constexpr std::uint64_t work_of_a_name = 1 << 14;
constexpr std::uint64_t work_of_a_byte = 2;

std::shared_ptr<const Conversion> failed_conversion(std::string problem) {
  return std::make_shared<Conversion>(Conversion{.problem = std::move(problem)});
}

// Empty if it has no such option.
std::string_view colours_named_by(std::string_view query) {
  constexpr std::string_view option = "&colours=";
  const std::size_t place = query.find(option);
  const std::string_view rest =
      place == std::string_view::npos ? std::string_view() : query.substr(place + option.size());
  return rest.substr(0, rest.find('&'));
}

}  // namespace

ConvertingFiles::ConvertingFiles(const Files& files, Cache& cache, Refuser refuse)
    : files_(files), cache_(cache), refuse_(refuse) {
  cache_.begin_build();
}

// A file that really has such a name is itself.
std::optional<ConvertedName> ConvertingFiles::as_converted(const std::string& path) const {
  const std::optional<ConvertedName> name = split_converted_name(path);
  return name && !files_.exists(path) ? name : std::nullopt;
}

std::string ConvertingFiles::real_path(const std::string& path) const {
  const std::optional<ConvertedName> name = as_converted(path);
  return name ? fmt::format("{}?{}", files_.real_path(std::string(name->file)), name->query)
              : files_.real_path(path);
}

bool ConvertingFiles::exists(const std::string& path) const {
  const std::optional<ConvertedName> name = as_converted(path);
  return files_.exists(name ? std::string(name->file) : path);
}

std::optional<Bytes> ConvertingFiles::read(const std::string& path) const {
  const std::optional<ConvertedName> name = as_converted(path);
  if (!name) {
    return files_.read(path);
  }
  auto known = by_name_.find(path);
  if (known == by_name_.end()) {
    const std::string file(name->file);
    if (!files_.exists(file)) {
      return std::nullopt;
    }
    Asset asset{path, files_.real_path(file)};
    if (const std::string_view other = colours_named_by(name->query); !other.empty()) {
      asset.colours_file = files_.real_path(join_path(folder_of(file), other));
    }
    asset.conversion = convert(asset, name->query);
    known = by_name_.emplace(path, std::move(asset)).first;
  }
  const Conversion& conversion = *known->second.conversion;
  if (!conversion.problem.empty()) {
    refuse_(fmt::format("cannot convert '{}': {}", name->file, conversion.problem));
  }
  return conversion.bytes;
}

std::shared_ptr<const Conversion> ConvertingFiles::convert(const Asset& asset,
                                                           std::string_view query) const {
  if (!cache_.has_converter()) {
    return failed_conversion("the converter of pictures and sounds could not be loaded");
  }
  if (work_ > most_work) {
    return failed_conversion("this build has converted too many pictures and sounds");
  }
  const std::optional<Bytes> bytes = files_.read(asset.file);
  if (!bytes) {
    return failed_conversion(describe_unreadable(asset.file));
  }
  const std::optional<Bytes> colours =
      asset.colours_file.empty() ? Bytes() : files_.read(asset.colours_file);
  if (!colours) {
    return failed_conversion(fmt::format("cannot read '{}' for its colours", asset.colours_file));
  }
  std::shared_ptr<const Conversion> conversion = cache_.convert({query, *bytes, *colours});
  work_ += work_of_a_name + conversion->work +
           work_of_a_byte * (bytes->size() + colours->size() + conversion->bytes.size());
  return conversion;
}

std::vector<Asset> ConvertingFiles::assets() const {
  std::vector<Asset> all;
  all.reserve(by_name_.size());
  for (const auto& [name, asset] : by_name_) {
    all.push_back(asset);
  }
  return all;
}

}  // namespace byteyard::assets
