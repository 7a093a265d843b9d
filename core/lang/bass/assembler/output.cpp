#include "core/lang/bass/assembler/output.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "core/lang/bass/failure.h"

namespace byteyard::bass {
namespace {

constexpr std::size_t most_targets = 1000;
// The turns of a loop may share one entry of the source map, so their count is only a bound.
constexpr std::size_t most_reserved_entries = 1 << 18;

}  // namespace

void Output::start_pass(const std::string& raw_path, const Bytes& patched) {
  for (const Target& target : targets_) {
    earlier_statements_[target.path] = std::min(target.statements, most_reserved_entries);
  }
  targets_.clear();
  target_ = &targets_.emplace_back(Target{.path = raw_path, .bytes = patched});
  target_->is_patch = !patched.empty();
  bytes_held_ = patched.size();
  position_ = origin_ = base_ = unsettled_ = 0;
  is_tracking_ = false;
  tracked_.clear();
}

Target* Output::find(const std::string& path) {
  budget_.spend(targets_.size());
  const auto found = std::find_if(targets_.begin(), targets_.end(),
                                  [&](const Target& target) { return target.path == path; });
  return found == targets_.end() || path.empty() ? nullptr : &*found;
}

Target& Output::add(const std::string& path) {
  if (targets_.size() > most_targets) {
    throw Fatal(fmt::format("a build writes at most {} files", most_targets));
  }
  return targets_.emplace_back(Target{.path = path});
}

void Output::open(const std::string& path, bool is_created) {
  discard();
  target_ = find(path);
  if (target_ == nullptr) {
    const Bytes* existing = is_created ? nullptr : read(path);
    if (!is_created && existing == nullptr && files_.exists(path)) {
      throw Fatal(describe_unreadable(path));
    }
    target_ = &add(path);
    if (existing != nullptr) {
      count_growth(existing->size());
      target_->bytes = *existing;
      target_->is_patch = true;
    }
  } else if (is_created || target_->is_deleted) {
    bytes_held_ -= target_->bytes.size();
    *target_ = {.path = path};
  }
}

void Output::discard() {
  target_ = nullptr;
  position_ = 0;
  tracked_.clear();
}

bool Output::remove(const std::string& path) {
  if (read(path) == nullptr) {
    return false;
  }
  Target* found = find(path);
  Target& target = found != nullptr ? *found : add(path);
  if (&target == target_) {
    discard();
  }
  bytes_held_ -= target.bytes.size();
  target = {.path = path, .is_deleted = true};
  return true;
}

const Bytes* Output::read(const std::string& path) {
  if (const Target* target = find(path)) {
    return target->is_deleted ? nullptr : &target->bytes;
  }
  const auto [place, is_new] = read_.try_emplace(path);
  std::optional<Bytes>& bytes = place->second;
  if (is_new) {
    budget_.spend(steps_per_file_search);
    bytes = files_.read(path);
    bytes_read_ += bytes ? bytes->size() : 0;
    if (bytes_read_ > most_bytes) {
      throw Fatal(fmt::format("a build reads at most {} MiB of files", most_bytes >> 20));
    }
  }
  return bytes ? &*bytes : nullptr;
}

void Output::mark_inserted(const std::string& path) {
  if (Target* target = find(path)) {
    target->is_inserted = true;
  }
}

void Output::count_growth(std::uint64_t size) {
  bytes_held_ += size - target_->bytes.size();
  if (size > largest_file || bytes_held_ > most_bytes) {
    throw Fatal(fmt::format("the output is too large: a file has at most {} MiB, and a build {}",
                            largest_file >> 20, most_bytes >> 20));
  }
}

void Output::grow_to(std::uint64_t size) {
  if (size > target_->bytes.size()) {
    count_growth(size);
    budget_.spend((size - target_->bytes.size()) / copied_bytes_per_step);
    target_->bytes.resize(size);
  }
}

void Output::seek(std::int64_t origin) {
  if (target_ != nullptr) {
    if (origin < 0) {
      throw Failure(fmt::format("the origin {} is before the start of the file", origin));
    }
    grow_to(origin);
  }
  position_ = origin_ = origin;
}

void Output::write(std::span<const std::uint8_t> bytes) {
  if (target_ != nullptr) {
    budget_.spend(bytes.size() / copied_bytes_per_step);
    grow_to(position_ + bytes.size());
    std::copy(bytes.begin(), bytes.end(), target_->bytes.data() + position_);
  }
  advance(bytes.size());
}

void Output::fill(std::uint64_t count, std::uint8_t byte) {
  if (target_ != nullptr) {
    grow_to(position_ + count);
    budget_.spend(count / copied_bytes_per_step);
    std::fill_n(target_->bytes.data() + position_, count, byte);
  }
  advance(count);
}

void Output::inherit_lines(const Bytes& from, std::uint64_t offset, std::uint64_t size) {
  const auto source = std::find_if(targets_.begin(), targets_.end(),
                                   [&](const Target& each) { return &each.bytes == &from; });
  if (target_ == nullptr || source == targets_.end() || &*source == target_) {
    return;
  }
  budget_.spend(source->statements);
  for (SourceMap::Entry entry : source->source_map.entries()) {
    const std::string_view processor = source->source_map.processor_of(entry);
    if (processor == "spc700" && entry.address >= offset &&
        entry.address + entry.size <= offset + size) {
      entry.address += static_cast<std::uint32_t>(position_ - size - offset);
      entry.processor = target_->source_map.number_of(processor);
      inherited_.push_back(entry);
    }
  }
}

bool Output::settle(const std::optional<Origin>& origin, const Architecture* code_for) {
  const std::uint64_t count = std::exchange(unsettled_, 0);
  if (target_ == nullptr) {
    return true;
  }
  const auto first = static_cast<std::uint32_t>(position_ - count);
  if (!target_->entry) {
    target_->entry = static_cast<std::uint32_t>(pc() - position_);
    target_->source_map.reserve(std::exchange(earlier_statements_[target_->path], 0));
  }
  ++target_->statements;
  if (origin) {
    SourceMap& map = target_->source_map;
    SourceMap::Entry entry{first, static_cast<std::uint32_t>(count), *origin,
                           static_cast<std::uint32_t>(pc() - count)};
    if (code_for != nullptr) {
      if (std::exchange(target_->last_architecture, code_for) != code_for) {
        target_->last_processor = map.number_of(code_for->processor);
      }
      entry.content = Content::code;
      entry.processor = target_->last_processor;
    }
    map.add(entry);
    for (const SourceMap::Entry& each : inherited_) {
      map.add(each);
    }
  }
  inherited_.clear();
  if (!is_tracking_) {
    return true;
  }
  if (tracked_.size() < position_) {
    budget_.spend((position_ - tracked_.size()) / copied_bytes_per_step);
    tracked_.resize(position_);
  }
  budget_.spend(count / Budget::bytes_per_step);
  const auto begin = tracked_.begin() + static_cast<std::ptrdiff_t>(first);
  const auto end = begin + static_cast<std::ptrdiff_t>(count);
  const bool is_fresh = std::find(begin, end, true) == end;
  std::fill(begin, end, true);
  return is_fresh;
}

}  // namespace byteyard::bass
