#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <set>
#include <vector>

#include "core/lang/ez80asm/expression.h"
#include "core/lang/language.h"

namespace byteyard::ez80asm {

// The file being made. Every size is known when its line is read, so the source is read only once:
// bytes that need a later label are filled in at the end.
class Output {
 public:
  static constexpr std::int64_t address_space = 1 << 24;

  Output(Diagnostics& diagnostics, std::int32_t origin, std::uint8_t fill_byte)
      : fill(fill_byte), diagnostics_(diagnostics), start_(origin), address_(origin) {}

  std::uint8_t fill;
  // From where the bytes are to where they will run, inside a RELOCATE.
  std::optional<std::int32_t> displacement;

  // `$`
  std::int32_t here() const { return address_ + displacement.value_or(0); }
  std::int32_t address() const { return address_; }

  // Before the first byte, the file can start anywhere. After it, the gap is reserved.
  void set_origin(std::int32_t address, Origin origin);
  // Reserved space is written only if bytes follow it.
  void reserve(std::int64_t count, Origin origin);

  using Writer = std::function<void(std::span<std::uint8_t>)>;
  // Adds `size` bytes. `write` is called now if `is_ready`, and otherwise at the end.
  void add(std::int64_t size, Origin origin, bool is_ready, Writer write,
           Content content = Content::data);

  // Warns if `number` fits `size` bytes neither as a signed number nor as an unsigned one.
  void check_width(std::int32_t number, int size, Origin origin);

  Program finish();

 private:
  struct Patch {
    std::size_t offset;
    std::size_t size;
    Origin origin;
    Writer write;
  };

  void advance(std::int64_t count, Span span);
  void apply(const Patch& patch);
  void forget_unfinished();
  emu::Address load_address() const;

  Diagnostics& diagnostics_;
  std::int32_t start_;
  std::int32_t address_;
  Program program_;
  std::deque<Patch> patches_;
  std::vector<SourceMap::Entry> gaps_;
  std::set<std::pair<std::uint32_t, ExpansionId>>
      unfinished_;  // The statements whose patch failed.
};

}  // namespace byteyard::ez80asm
