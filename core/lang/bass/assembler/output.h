#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/lang/bass/limits.h"
#include "core/lang/bass/tables/library.h"
#include "core/program/program.h"

namespace byteyard::bass {

// A file that a pass writes, held in memory.
struct Target {
  std::string path;
  Bytes bytes;
  SourceMap source_map;
  std::optional<std::uint32_t> entry;  // The pc() of its first byte, once any is written.
  std::vector<const Architecture*> architectures;  // Those of the instructions in it.
  std::size_t statements = 0;                      // How many have written to it.
  bool is_patch = false;                           // It held bytes before the build.
  bool is_inserted = false;  // The build has read it back, so it is only a part of the result.
  bool is_deleted = false;
  const Architecture* last_architecture = nullptr;  // Of the latest code in the source map,
  std::uint8_t last_processor = 0;                  // and its processor's number there.
};

// The files as a pass sees them, and the place where it writes. The disk is never changed.
class Output {
 public:
  static constexpr std::size_t most_bytes = 2 * largest_file;  // Written, and likewise read.

  Output(const Files& files, Budget& budget) : files_(files), budget_(budget) {}

  // The raw output is open, and holds `patched`. `raw_path` may be empty.
  void start_pass(const std::string& raw_path, const Bytes& patched);

  void open(const std::string& path, bool is_created);
  void discard();
  // False if there is no such file.
  bool remove(const std::string& path);
  // Null if there is no such file.
  const Bytes* read(const std::string& path);
  void mark_inserted(const std::string& path);

  std::int64_t origin() const { return static_cast<std::int64_t>(origin_); }
  std::int64_t base() const { return static_cast<std::int64_t>(base_); }
  std::int64_t pc() const { return static_cast<std::uint32_t>(origin_ + base_); }
  void set_base(std::int64_t displacement) { base_ = displacement; }
  void seek(std::int64_t origin);

  void write(std::uint8_t byte) {
    if (target_ != nullptr && position_ < target_->bytes.size()) {
      target_->bytes[position_] = byte;
    } else if (target_ != nullptr) {
      count_growth(position_ + 1);
      target_->bytes.push_back(byte);
    }
    advance(1);
  }
  void write(std::span<const std::uint8_t> bytes);
  void fill(std::uint64_t count, std::uint8_t byte);

  // Null while the output is discarded.
  Target* target() const { return target_; }
  // The raw output first.
  std::deque<Target>& targets() { return targets_; }

  // The bytes written since the last `settle`, which lie just before the current place.
  std::uint64_t unsettled() const { return unsettled_; }
  // Gives them to a statement, if `origin` is given. False if the tracker has seen one before.
  bool settle(const std::optional<Origin>& origin, const Architecture* code_for);
  // The bytes just written are a part of `from`, and keep the lines of its SPC700 code:
  // that is how a cartridge takes in its sound program.
  void inherit_lines(const Bytes& from, std::uint64_t offset, std::uint64_t size);

  void set_tracking(bool is_on) { is_tracking_ = is_on; }
  void reset_tracking() { tracked_.clear(); }

 private:
  void advance(std::uint64_t count) {
    position_ += count;
    origin_ += count;
    unsettled_ += count;
  }
  void count_growth(std::uint64_t size);
  void grow_to(std::uint64_t size);
  Target* find(const std::string& path);
  Target& add(const std::string& path);

  const Files& files_;
  Budget& budget_;
  std::map<std::string, std::optional<Bytes>> read_;
  std::size_t bytes_read_ = 0;

  std::deque<Target> targets_;
  std::map<std::string, std::size_t> earlier_statements_;  // Of each file, in the last pass.
  Target* target_ = nullptr;
  std::uint64_t bytes_held_ = 0;
  std::uint64_t position_ = 0;  // In the file. `output` rewinds it, and leaves the origin.
  std::uint64_t origin_ = 0;
  std::uint64_t base_ = 0;
  std::uint64_t unsettled_ = 0;
  std::vector<SourceMap::Entry> inherited_;  // They go over the statement's own, as it settles.
  bool is_tracking_ = false;
  std::vector<bool> tracked_;
};

}  // namespace byteyard::bass
