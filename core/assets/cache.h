#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <string>
#include <utility>

#include "core/assets/conversion.h"

namespace byteyard::assets {

// Keeps conversions from one build to the next, by their query and the files' bytes.
class Cache {
 public:
  // Beyond this, it keeps only what the last build has used.
  static constexpr std::size_t roomy_bytes = std::size_t{16} << 20;

  // The page's smaller cores have no converter until they are lent one.
  explicit Cache(Converter converter) : converter_(std::move(converter)) {}
  void set_converter(Converter converter) { converter_ = std::move(converter); }
  bool has_converter() const { return converter_ != nullptr; }

  void begin_build();
  // It must have a converter.
  std::shared_ptr<const Conversion> convert(const Request& request);

 private:
  struct Entry {
    std::shared_ptr<const Conversion> conversion;
    bool is_in_use = false;
  };

  Converter converter_;
  std::map<std::string, Entry> entries_;
};

}  // namespace byteyard::assets
