#include "core/debug/timeline.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace byteyard {
namespace {

constexpr std::uint64_t least_frames_between_checkpoints = 15;
// A machine with more memory than this is copied half as often, so that it does not run slower.
constexpr std::size_t small_memory = std::size_t{256} << 10;
constexpr std::size_t longest_text = 100000;
constexpr int frames_in_picture = 2;

}  // namespace

void Output::add(emu::StorageChange change) {
  std::erase_if(storage_changes, [&](const emu::StorageChange& earlier) {
    return earlier.kind == emu::StorageChange::Kind::write && earlier.path == change.path;
  });
  storage_changes.push_back(std::move(change));
}

Timeline::Timeline(emu::Machine& machine, Keeping keeping, std::shared_ptr<WatchedStorage> storage)
    : machine_(machine), keeping_(keeping), storage_(std::move(storage)) {
  add_checkpoint();
}

bool Timeline::is_alive() const {
  const emu::Activity activity = machine_.activity();
  return activity == emu::Activity::running || activity == emu::Activity::waiting;
}

void Timeline::input(const emu::Input& event) {
  const bool is_in_past = is_before(now(), frontier_);
  const bool belongs_to_future =
      is_in_past && hands_.presses_nothing(event) &&
      (hands_.is_loosened_by(event) ||
       !HeldInput(std::span(inputs_).first(next_input_)).is_loosened_by(event));
  hands_.note(event);
  if (is_in_past && !belongs_to_future) {
    take_over();
  } else if (keeping_ == Keeping::nothing && next_input_ == inputs_.size()) {
    inputs_.clear();
    next_input_ = 0;
  }
  const Moment moment = first_chance(belongs_to_future ? frontier_ : now());
  auto place = inputs_.begin() + static_cast<std::ptrdiff_t>(next_input_);
  while (place != inputs_.end() && !is_before(moment, place->moment)) {
    ++place;
  }
  if (!is_in_past) {
    // The releases that end a recording must not undo it.
    while (place != inputs_.end()) {
      (place++)->moment = moment;
    }
  }
  inputs_.insert(place, {moment, event});
  deliver_input();
}

void Timeline::take_over() {
  const Moment moment = now();
  drop_checkpoints_after(moment);
  bring_patches_forward();
  ++branches_;
  frontier_ = {};
  inputs_.resize(next_input_);
  for (const emu::Input& release : HeldInput(inputs_).releases_beyond(hands_)) {
    inputs_.push_back({first_chance(moment), release});
  }
}

void Timeline::drop_checkpoints_after(const Moment& moment) {
  std::erase_if(checkpoints_,
                [&](const Checkpoint& checkpoint) { return is_before(moment, checkpoint.moment); });
}

void Timeline::deliver_input() {
  if (side_steps_ > 0) {
    return;
  }
  if (next_patch_ < patches_.size()) {
    deliver_patches();
  }
  while (next_input_ < inputs_.size() && !is_before(now(), inputs_[next_input_].moment)) {
    auto& [moment, event] = inputs_[next_input_++];
    if (now() == frame_start_) {
      moment = {.frames = frame_start_.frames};
    }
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
  frontier_ = recording.end;
  for (const emu::Input& release : HeldInput(inputs_).releases_beyond(hands_)) {
    inputs_.push_back({just_after(recording.end), release});
  }
}

bool Timeline::approach(const Moment& moment) {
  if (now().frames < moment.frames && is_alive()) {
    run_frame();
    return true;
  }
  step_to(moment);
  deliver_input();
  return false;
}

void Timeline::step_to(const Moment& moment) {
  const Moment last_main_step{moment.instructions, moment.cycles, moment.frames};
  while (is_before(now(), moment) && is_alive()) {
    step(nullptr, is_before(now(), last_main_step) ? Turn::main_processor : Turn::any_processor);
  }
}

void Timeline::step(emu::AccessLog* log, Turn turn) {
  deliver_input();
  const std::uint64_t frame = now().frames;
  if (turn == Turn::any_processor) {
    last_to_move_ = machine_.trace_any(log);
  } else {
    machine_.trace(log);
    last_to_move_ = 0;
  }
  side_steps_ = last_to_move_ == 0 ? 0 : side_steps_ + 1;
  if (now().frames != frame) {
    after_frame();
  }
}

void Timeline::run_frame() {
  finish_frame(true);
}

void Timeline::hurry_towards(std::uint64_t frame) {
  const std::uint64_t present = now().frames;
  const std::uint64_t gap = frames_between_checkpoints();
  finish_frame(std::min(frame - present, gap - present % gap) <= frames_in_picture);
  machine_.take_sound();
}

void Timeline::finish_frame(bool is_seen) {
  deliver_input();
  const std::uint64_t frame = now().frames;
  // Input that came between two steps must do so again.
  const auto has_input_to_come = [&] {
    return (next_input_ < inputs_.size() && inputs_[next_input_].moment.frames == frame) ||
           (next_patch_ < patches_.size() && patches_[next_patch_].moment.frames == frame);
  };
  while ((side_steps_ > 0 || has_input_to_come()) && is_alive()) {
    step();
    if (now().frames != frame) {
      return;
    }
    deliver_input();
  }
  if (is_seen) {
    machine_.run_frame();
  } else {
    machine_.run_frame_unseen();
    frames_to_whole_picture_ = frames_in_picture + 1;
  }
  if (now().frames != frame) {
    after_frame();
  }
}

std::uint64_t Timeline::frames_between_checkpoints() const {
  return least_frames_between_checkpoints * (machine_.memory().size() > small_memory ? 2 : 1);
}

void Timeline::after_frame() {
  frame_start_ = now();
  frames_to_whole_picture_ = std::max(frames_to_whole_picture_ - 1, 0);
  if (frame_start_.frames % frames_between_checkpoints() == 0) {
    add_checkpoint();
  }
}

// The first is never after any frame.
std::vector<Timeline::Checkpoint>::iterator Timeline::checkpoint_after(std::uint64_t frame) {
  return std::partition_point(
      checkpoints_.begin() + 1, checkpoints_.end(),
      [&](const Checkpoint& checkpoint) { return checkpoint.moment.frames <= frame; });
}

void Timeline::seek_frame(std::uint64_t frame) {
  if (checkpoints_.empty()) {
    return;
  }
  restore(*(checkpoint_after(frame) - 1));
  if (now().frames < frame) {
    while (now().frames < frame && is_alive()) {
      hurry_towards(frame);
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
  step_to(moment);
  machine_.take_sound();
}

void Timeline::seek_instruction(std::uint64_t count) {
  std::uint64_t frame = earliest().frames;
  for (const Checkpoint& checkpoint : checkpoints_) {
    frame = checkpoint.moment.instructions < count ? checkpoint.moment.frames : frame;
  }
  const Moment furthest = latest();
  count = std::min(count, furthest.instructions);
  // Whole frames are far quicker than steps, but only running one tells where it ends.
  for (seek_frame(frame);
       now().instructions < count && now().frames < furthest.frames && is_alive();) {
    frame = now().frames;
    run_frame();
  }
  if (now().instructions >= count) {
    seek_frame(frame);
  }
  while (now().instructions < count && is_before(now(), furthest) && is_alive()) {
    step();
  }
  machine_.take_sound();
}

void Timeline::restore(const Checkpoint& checkpoint) {
  frontier_ = latest();
  collect_output();
  wind_patches_to(checkpoint.next_patch);
  machine_.restore(checkpoint.snapshot);
  machine_.take_uses();
  uses_ = checkpoint.uses;
  frame_start_ = checkpoint.moment;
  frames_to_whole_picture_ = 0;
  unreached_.reset();
  side_steps_ = last_to_move_ = 0;
  next_input_ = checkpoint.next_input;
  record_ = checkpoint.record;
  untaken_ = {.replaces_all = true};
}

void Timeline::add_checkpoint() {
  if (keeping_ == Keeping::nothing) {
    return;
  }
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
  auto uses = std::make_shared<AddressSet>(*uses_);
  uses->add(machine_.take_uses());
  uses_ = std::move(uses);
  checkpoints_.insert(place, {moment, machine_.save(), next_input_, record_, size, next_patch_,
                              uses_, storage_ ? storage_->count() : 0});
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
      untaken_.add(std::move(change));
    }
  }
}

Output Timeline::take_output() {
  if (keeping_ == Keeping::nothing) {
    return {false, machine_.take_text(), machine_.take_storage_changes()};
  }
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
