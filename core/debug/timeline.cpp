#include "core/debug/timeline.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>
#include <utility>

namespace byteyard {
namespace {

constexpr std::uint64_t frames_between_checkpoints = 15;
// A machine with more memory than this is copied half as often, so that it does not run slower.
constexpr std::size_t small_memory = std::size_t{256} << 10;
constexpr std::size_t longest_text = 100000;

}  // namespace

bool is_before(const Moment& first, const Moment& second) {
  return std::tie(first.frames, first.cycles, first.instructions) <
         std::tie(second.frames, second.cycles, second.instructions);
}

Timeline::Timeline(emu::Machine& machine) : machine_(machine) {
  add_checkpoint();
}

bool Timeline::is_alive() const {
  const emu::Activity activity = machine_.activity();
  return activity == emu::Activity::running || activity == emu::Activity::waiting;
}

void Timeline::input(const emu::Input& event) {
  const Moment moment = now();
  std::erase_if(checkpoints_,
                [&](const Checkpoint& checkpoint) { return is_before(moment, checkpoint.moment); });
  last_frame_ = moment.frames;
  inputs_.resize(next_input_);
  inputs_.push_back({moment, event});
  deliver_input();
}

void Timeline::deliver_input() {
  while (next_input_ < inputs_.size() && !is_before(now(), inputs_[next_input_].moment)) {
    const emu::Input& event = inputs_[next_input_++].input;
    if (event.kind == emu::Input::Kind::edit) {
      machine_.poke(event.place, event.value);
    } else {
      machine_.input(event);
    }
  }
}

Recording Timeline::record() const {
  return {{inputs_.begin(), inputs_.begin() + static_cast<std::ptrdiff_t>(next_input_)}, now()};
}

void Timeline::replay(Recording recording) {
  inputs_ = std::move(recording.inputs);
}

bool Timeline::approach(const Moment& moment) {
  if (now().frames < moment.frames && is_alive()) {
    run_frame();
    return true;
  }
  while (is_before(now(), moment) && is_alive()) {
    step();
  }
  deliver_input();
  return false;
}

void Timeline::step(emu::AccessLog* log) {
  deliver_input();
  const std::uint64_t frame = now().frames;
  machine_.trace(log);
  if (now().frames != frame) {
    after_frame();
  }
}

void Timeline::run_frame() {
  deliver_input();
  const std::uint64_t frame = now().frames;
  // Input that came between two steps must do so again.
  while (next_input_ < inputs_.size() && inputs_[next_input_].moment.frames == frame &&
         is_alive()) {
    step();
    if (now().frames != frame) {
      return;
    }
    deliver_input();
  }
  machine_.run_frame();
  if (now().frames != frame) {
    after_frame();
  }
}

void Timeline::after_frame() {
  const std::uint64_t frame = now().frames;
  last_frame_ = std::max(last_frame_, frame);
  if (frame % (frames_between_checkpoints * (machine_.memory().size() > small_memory ? 2 : 1)) ==
      0) {
    add_checkpoint();
  }
}

void Timeline::seek_frame(std::uint64_t frame) {
  const auto later = std::partition_point(
      checkpoints_.begin() + 1, checkpoints_.end(),
      [&](const Checkpoint& checkpoint) { return checkpoint.moment.frames <= frame; });
  restore(*(later - 1));
  if (now().frames < frame) {
    while (now().frames < frame && is_alive()) {
      run_frame();
    }
    // One step back is mostly followed by another, which can then start from here.
    if (now().frames == frame) {
      add_checkpoint();
    }
  }
  machine_.take_sound();
}

void Timeline::seek(const Moment& moment) {
  seek_frame(moment.frames);
  while (is_before(now(), moment) && is_alive()) {
    step();
  }
  machine_.take_sound();
}

void Timeline::restore(const Checkpoint& checkpoint) {
  collect_output();
  machine_.restore(checkpoint.snapshot);
  next_input_ = checkpoint.next_input;
  record_ = checkpoint.record;
  untaken_ = {.replaces_all = true};
}

void Timeline::add_checkpoint() {
  const Moment moment = now();
  const auto place = std::partition_point(
      checkpoints_.begin(), checkpoints_.end(),
      [&](const Checkpoint& checkpoint) { return checkpoint.moment.frames < moment.frames; });
  if (place != checkpoints_.end() && place->moment.frames == moment.frames) {
    return;
  }
  // A machine that has grown this large is replayed from when it was smaller.
  const std::size_t size = machine_.snapshot_size();
  if (size > most_bytes / 4 && !checkpoints_.empty()) {
    return;
  }
  collect_output();
  checkpoints_.insert(place, {moment, machine_.save(), next_input_, record_, size});
  thin_checkpoints();
}

// The gaps grow with their distance from now, so a short way back is always quick.
void Timeline::thin_checkpoints() {
  const auto frame_of = [&](std::size_t index) {
    return static_cast<double>(checkpoints_[index].moment.frames);
  };
  const auto present = static_cast<double>(now().frames);
  while (checkpoints_.size() > 1 && present - frame_of(1) > frames_kept) {
    checkpoints_.erase(checkpoints_.begin());
  }
  while (has_too_many_checkpoints()) {
    std::size_t cheapest = 1;
    double least_loss = std::numeric_limits<double>::max();
    for (std::size_t index = 1; index + 1 < checkpoints_.size(); ++index) {
      const double loss =
          (frame_of(index + 1) - frame_of(index - 1)) / (1 + std::abs(present - frame_of(index)));
      if (loss < least_loss) {
        least_loss = loss;
        cheapest = index;
      }
    }
    checkpoints_.erase(checkpoints_.begin() + static_cast<std::ptrdiff_t>(cheapest));
  }
}

bool Timeline::has_too_many_checkpoints() const {
  return checkpoints_.size() > most_checkpoints ||
         (checkpoints_.size() > 1 && size_in_bytes() > most_bytes);
}

std::size_t Timeline::size_in_bytes() const {
  std::size_t total = 0;
  for (const Checkpoint& checkpoint : checkpoints_) {
    total += checkpoint.size;
  }
  return total;
}

void Timeline::collect_output() {
  const std::string text = machine_.take_text();
  record_.text += text;
  if (record_.text.size() > 2 * longest_text) {
    std::size_t start = record_.text.size() - longest_text;
    while ((record_.text[start] & 0xC0) == 0x80) {
      ++start;  // Not within a character.
    }
    record_.text.erase(0, start);
  }
  untaken_.text += untaken_.replaces_all ? "" : text;
  for (emu::StorageChange& change : machine_.take_storage_changes()) {
    record_.files[change.path] = std::make_shared<emu::StorageChange>(change);
    if (!untaken_.replaces_all) {
      untaken_.storage_changes.push_back(std::move(change));
    }
  }
}

Output Timeline::take_output() {
  collect_output();
  if (untaken_.replaces_all) {
    untaken_.text = record_.text;
    for (const auto& [path, change] : record_.files) {
      untaken_.storage_changes.push_back(*change);
    }
  }
  return std::exchange(untaken_, {});
}

}  // namespace byteyard
