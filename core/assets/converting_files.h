#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/assets/cache.h"
#include "core/source/converted_name.h"

namespace byteyard::assets {

// The files of one build, and each of them converted, as "hero.png?tiles=snes4". The files below
// are asked only for the picture or sound itself, so whatever notes their reads notes that.
class ConvertingFiles final : public Files {
 public:
  // Gets the message of a conversion that fails, and throws what ends the read.
  using Refuser = void (*)(const std::string& message);

  ConvertingFiles(const Files& files, Cache& cache, Refuser refuse);

  std::optional<Bytes> read(const std::string& path) const override;
  std::string real_path(const std::string& path) const override;
  bool exists(const std::string& path) const override;

  // Those that failed too.
  std::vector<Asset> assets() const;

 private:
  std::optional<ConvertedName> as_converted(const std::string& path) const;
  std::shared_ptr<const Conversion> convert(const Asset& asset, std::string_view query) const;

  const Files& files_;
  Cache& cache_;
  Refuser refuse_;
  mutable std::map<std::string, Asset> by_name_;
  mutable std::uint64_t work_ = 0;
};

}  // namespace byteyard::assets
