#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "emu/cpu/z80/ez80/registers.h"

namespace byteyard::emu::agon {

using ez80::Byte;
using ez80::high;
using ez80::join;
using ez80::Long;
using ez80::low;
using ez80::Word;

using Bytes = std::vector<Byte>;
using ByteSpan = std::span<const Byte>;

using Cycles = std::uint64_t;
inline constexpr Cycles cycles_per_second = 18'432'000;
inline constexpr Cycles cycles_per_frame = cycles_per_second / 60;

// A value that snapshots share until one of them changes it.
template <typename Type>
class Shared {
 public:
  Shared() = default;
  explicit Shared(Type value) : value_(std::make_shared<Type>(std::move(value))) {}

  const Type& operator*() const { return *value_; }
  const Type* operator->() const { return value_.get(); }

  Type& edit() {
    if (value_.use_count() > 1) {
      value_ = std::make_shared<Type>(*value_);
    }
    return *value_;
  }

 private:
  std::shared_ptr<Type> value_ = std::make_shared<Type>();
};

}  // namespace byteyard::emu::agon
