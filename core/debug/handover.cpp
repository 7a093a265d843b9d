#include "core/debug/handover.h"

#include <algorithm>
#include <utility>

#include "core/debug/layout.h"

namespace byteyard {

Handover::Handover(Debugger& run, std::shared_ptr<const Executable> executable, RunOptions options,
                   Way way)
    : run_(run), executable_(std::move(executable)), options_(std::move(options)) {
  if (way == Way::patch && run_.is_alive()) {
    if (options_.arguments != run_.arguments()) {
      obstacle_ = "the arguments have changed";
    } else if (const std::optional<std::string> move = find_move(run_.executable(), *executable_)) {
      obstacle_ = *move;
    } else {
      revision_ = find_revision(run_.executable(), *executable_, run_.machine());
      obstacle_ = revision_ ? "" : "the program has changed its shape";
    }
  }
  if (!revision_) {
    begin_replay();
  }
}

void Handover::begin_replay() {
  successor_.reset();
  successor_ = std::make_unique<Debugger>(executable_, options_);
  Timeline& timeline = successor_->timeline();
  timeline.follow_input(run_.timeline());
  if (options_.arguments == run_.arguments()) {
    if (auto revision = find_revision(run_.first_build(), *executable_, successor_->machine())) {
      timeline.inherit_past(run_.timeline(), std::move(*revision));
    }
  }
  first_frame_ = timeline.now().frames;
  branches_seen_ = run_.timeline().branches();
}

bool Handover::advance() {
  if (!successor_) {
    return false;
  }
  if (branches_seen_ != run_.timeline().branches()) {
    begin_replay();
  }
  Timeline& timeline = successor_->timeline();
  const std::uint64_t goal = run_.timeline().standing().frame;
  if (timeline.now().frames >= goal || !timeline.is_alive()) {
    return false;
  }
  timeline.follow_input(run_.timeline());
  timeline.hurry_towards(goal);
  return true;
}

Handover::Progress Handover::progress() const {
  const std::uint64_t goal = run_.timeline().standing().frame;
  if (!successor_) {
    return {goal, goal, goal};
  }
  return {std::min(first_frame_, goal), std::min(successor_->timeline().now().frames, goal), goal};
}

std::unique_ptr<Debugger> Handover::finish(std::uint64_t frames_back) {
  if (revision_) {
    Timeline& timeline = run_.timeline();
    const Timeline::Standing standing = timeline.standing();
    if (frames_back > 0) {
      timeline.seek_frame(standing.frame - std::min(standing.frame, frames_back));
    }
    revision_->forward.storage = options_.storage;
    run_.patch(executable_, std::move(*revision_));
    if (frames_back > 0) {
      timeline.stand_at(standing);
    }
    return nullptr;
  }
  while (advance()) {
  }
  successor_->timeline().take_place_of(run_.timeline());
  return std::move(successor_);
}

}  // namespace byteyard
