#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/lang/basm/assembler/reporter.h"
#include "core/program/program.h"

namespace byteyard::basm {

// The Z80's address space as the source fills it.
class Memory {
 public:
  static constexpr std::int32_t size = 0x10000;

  Memory(Reporter& reporter, Budget& budget) : reporter_(reporter), budget_(budget) {}

  void begin_pass();
  // Whether each byte that was read above the statement that writes it had its final value.
  bool is_settled() const;

  // `$`: where the code will run. `ORG code, output` stores it somewhere else.
  std::int32_t code_address() const { return output_address_ + displacement_; }
  std::int32_t output_address() const { return output_address_; }
  std::int32_t section_start() const { return section_start_; }
  void set_origin(std::int32_t code, std::int32_t output);

  void write(std::span<const std::uint8_t> bytes, Span statement);
  // Nothing if a later statement of the first pass may yet write it.
  std::optional<std::uint8_t> read(std::uint16_t address);

  // Gives the output, the image and the source map. The entry is the first byte written.
  Program to_program();

 private:
  Reporter& reporter_;
  Budget& budget_;
  std::vector<std::uint8_t> bytes_;
  std::vector<std::uint8_t> last_pass_bytes_;
  std::vector<std::uint8_t> is_written_;
  std::vector<std::uint16_t> early_reads_;
  SourceMap source_map_;

  std::int32_t output_address_ = 0;
  std::int32_t displacement_ = 0;
  std::int32_t section_start_ = 0;
  std::int32_t lowest_ = size;
  std::int32_t end_ = 0;
  bool has_overflowed_ = false;
};

}  // namespace byteyard::basm
