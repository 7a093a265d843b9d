// Going on with another build: as a patch within a run, or as a new run with the old one's past.

#include <algorithm>
#include <utility>

#include "core/debug/timeline.h"

namespace byteyard {
namespace {

// Enough for most programs to have drawn something.
constexpr std::uint64_t least_frames_after_an_end = 25;

}  // namespace

void Timeline::patch(Revision revision) {
  const Moment moment = now();
  drop_checkpoints_after(moment);
  settle_frontier();
  bring_patches_forward();
  add_patch({first_chance(moment), std::move(revision)});
  ++branches_;
  // Those before the first checkpoint will never be undone, and may hold much.
  for (std::size_t index = 0; !checkpoints_.empty() && index < checkpoints_[0].next_patch;
       ++index) {
    patches_[index].revision.forward = patches_[index].revision.backward = {};
  }
}

// The source holds every edit, so no future is without them.
void Timeline::bring_patches_forward() {
  const auto first = patches_.begin() + static_cast<std::ptrdiff_t>(next_patch_);
  std::vector<TimedPatch> later(std::make_move_iterator(first),
                                std::make_move_iterator(patches_.end()));
  patches_.erase(first, patches_.end());
  for (TimedPatch& each : later) {
    add_patch({first_chance(now()), std::move(each.revision)});
  }
}

// Dragging a number makes many patches at one moment, and they are kept as one.
void Timeline::add_patch(TimedPatch added) {
  if (patches_.empty() || patches_.back().moment != added.moment) {
    patches_.push_back(std::move(added));
  } else {
    if (next_patch_ == patches_.size()) {
      machine_.patch(added.revision.forward);
    }
    patches_.back().revision.add(added.revision);
  }
  deliver_patches();
}

void Timeline::deliver_patches() {
  while (side_steps_ == 0 && next_patch_ < patches_.size() &&
         !is_before(now(), patches_[next_patch_].moment)) {
    machine_.patch(patches_[next_patch_++].revision.forward);
  }
}

void Timeline::wind_patches_to(std::size_t count) {
  while (next_patch_ > count) {
    machine_.patch(patches_[--next_patch_].revision.backward);
  }
  while (next_patch_ < count) {
    machine_.patch(patches_[next_patch_++].revision.forward);
  }
}

std::vector<std::uint64_t> Timeline::patched_frames() const {
  std::vector<std::uint64_t> frames;
  for (const auto& [moment, revision] : patches_) {
    if (!revision.changed.is_empty() && (frames.empty() || frames.back() != moment.frames)) {
      frames.push_back(moment.frames);
    }
  }
  return frames;
}

Timeline::Standing Timeline::standing() const {
  const Moment moment = now();
  if (is_alive()) {
    return {moment.frames, moment.instructions - frame_start_.instructions};
  }
  return unreached_.value_or(Standing{std::max(moment.frames + 1, least_frames_after_an_end)});
}

void Timeline::inherit_past(const Timeline& old, Revision revision) {
  const std::size_t alike = old.storage_ && storage_ ? old.storage_->count_alike(*storage_) : 0;
  const auto end =
      std::find_if(old.checkpoints_.begin(), old.checkpoints_.end(), [&](const Checkpoint& each) {
        return each.next_patch > 0 || each.storage_questions > alike ||
               revision.changed.meets(*each.uses);
      });
  if (end == old.checkpoints_.begin()) {
    return;
  }
  revision.forward.storage = storage_;
  checkpoints_.clear();
  for (const Checkpoint& each : std::span(old.checkpoints_).first(end - old.checkpoints_.begin())) {
    machine_.patch(revision.backward);
    machine_.restore(each.snapshot);
    machine_.patch(revision.forward);
    checkpoints_.push_back({each.moment, machine_.save(), each.next_input, each.record, each.size,
                            0, each.uses, each.storage_questions});
  }
  if (storage_) {
    storage_->inherit(*old.storage_, alike);
  }
  const std::uint64_t frame = old.standing().frame;
  restore(*(checkpoint_after(frame) - 1));
  frontier_ = {};
}

void Timeline::follow_input(const Timeline& old) {
  if (inputs_.size() != old.inputs_.size()) {
    inputs_.resize(std::min(inputs_.size(), next_input_));
    inputs_.insert(inputs_.end(), old.inputs_.begin() + std::ssize(inputs_), old.inputs_.end());
  }
}

void Timeline::take_place_of(const Timeline& old) {
  const Standing goal = old.standing();
  follow_input(old);
  hands_ = old.hands_;
  stand_at(goal);
  frontier_ = old.latest();
  settle_frontier();
  collect_output();
  untaken_ = {.replaces_all = true};
}

void Timeline::stand_at(const Standing& goal) {
  if (now().frames > goal.frame || frames_to_whole_picture_ > 0) {
    seek_frame(goal.frame);
  }
  while (now().frames < goal.frame && is_alive()) {
    hurry_towards(goal.frame);
  }
  while (now().frames == goal.frame && standing().instructions < goal.instructions && is_alive()) {
    step();
  }
  machine_.take_sound();
  if (!is_alive() && now().frames < goal.frame) {
    unreached_ = goal;
  }
  settle_frontier();
}

// Another build's counts within this frame say nothing of what is past.
void Timeline::settle_frontier() {
  if (frontier_.frames <= now().frames) {
    frontier_ = {};
  }
}

}  // namespace byteyard
