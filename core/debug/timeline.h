#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/debug/held_input.h"
#include "core/debug/recording.h"
#include "core/debug/revision.h"
#include "core/debug/watched_storage.h"
#include "emu/machine.h"

namespace byteyard {

// What a program has printed and stored.
struct Output {
  bool replaces_all = false;  // Time has jumped, so this is all of it and not just the latest.
  std::string text;
  std::vector<emu::StorageChange> storage_changes;

  // A file's new contents take the place of any that have not been passed on.
  void add(emu::StorageChange change);
};

// A machine's run, in which any recent moment can be reached again: from a checkpoint before it,
// with the input as it was recorded.
class Timeline {
 public:
  static constexpr std::uint64_t frames_kept = 7200;
  static constexpr std::size_t most_checkpoints = 40;
  static constexpr std::size_t most_bytes = std::size_t{192} << 20;

  // A run that will never go back need pay nothing for it.
  enum class Keeping { past, nothing };
  enum class Turn { main_processor, any_processor };

  // `storage` is what the machine has been lent, if anything.
  explicit Timeline(emu::Machine& machine, Keeping keeping = Keeping::past,
                    std::shared_ptr<WatchedStorage> storage = nullptr);

  // In the past, new input makes a new future: the recorded one is forgotten, and what only it held
  // down is let go. Letting go of a key that was pressed in that future just adds to its end.
  void input(const emu::Input& event);
  // Gives the machine the recorded input that is due. Moving on does so too.
  void deliver_input();
  void step(emu::AccessLog* log = nullptr, Turn turn = Turn::main_processor);
  void run_frame();
  // A frame on the way to a later one. It is not heard, and may not be drawn.
  void hurry_towards(std::uint64_t frame);
  // The processor that made the last step, by its place in the machine's list.
  std::size_t last_to_move() const { return last_to_move_; }

  bool has_input() const { return !inputs_.empty(); }
  Recording record() const;
  // Takes its input for the future of a run that has not begun. What it leaves held is let go
  // just after its end.
  void replay(Recording recording);
  // Goes at most a frame nearer to a later moment. False once it is there, or cannot get there.
  bool approach(const Moment& moment);

  // These stop at the first frame that is kept, and at the program's end.
  void seek(const Moment& moment);
  void seek_frame(std::uint64_t frame);
  void seek_instruction(std::uint64_t count);

  Moment now() const {
    const emu::Counters counters = machine_.counters();
    return {counters.instructions, counters.cycles, counters.frames, side_steps_};
  }
  bool is_alive() const;
  const Moment& earliest() const {
    return checkpoints_.empty() ? start_ : checkpoints_.front().moment;
  }
  // The furthest that the run has been, on the way that it is now going.
  Moment latest() const { return is_before(now(), frontier_) ? frontier_ : now(); }
  std::size_t size_in_bytes() const;
  std::uint64_t last_frame() const { return latest().frames; }

  Output take_output();

  // The rest is for going on with another build.

  // A moment in terms that any build can be brought to.
  struct Standing {
    std::uint64_t frame = 0;
    std::uint64_t instructions = 0;  // Into that frame.
  };
  // Of a program that has stopped, it is a little later, or as far as it was meant to come.
  Standing standing() const;
  // Only forwards from a frame's start, unless the goal is in an earlier frame.
  void stand_at(const Standing& goal);

  // From now on the machine runs the revised program. The input that is to come stays.
  void patch(Revision revision);
  // Those in which a patch changed the program.
  std::vector<std::uint64_t> patched_frames() const;

  // How often its past has been given another future.
  std::uint64_t branches() const { return branches_; }
  // These are for a run that has not begun, and is to replace `old`. The first takes the input that
  // is new. The second takes as much of the past as the revision of its first build leaves true.
  void follow_input(const Timeline& old);
  void inherit_past(const Timeline& old, Revision revision);
  void take_place_of(const Timeline& old);

 private:
  struct Record {
    std::string text;  // Its end, if it is long.
    std::map<std::string, std::shared_ptr<const emu::StorageChange>> files;
  };
  struct Checkpoint {
    Moment moment;
    emu::Snapshot snapshot;
    std::size_t next_input = 0;
    Record record;
    std::size_t size = 0;
    std::size_t next_patch = 0;
    // What had been used by then: of the image, and of the storage.
    std::shared_ptr<const AddressSet> uses;
    std::size_t storage_questions = 0;
  };
  struct TimedPatch {
    Moment moment;
    Revision revision;
  };

  // timeline.cpp
  void take_over();
  void drop_checkpoints_after(const Moment& moment);
  std::vector<Checkpoint>::iterator checkpoint_after(std::uint64_t frame);
  void finish_frame(bool is_seen);
  std::uint64_t frames_between_checkpoints() const;
  void step_to(const Moment& moment);
  void after_frame();
  void collect_output();
  void add_checkpoint();
  void thin_checkpoints();
  bool has_too_many_checkpoints() const;
  void restore(const Checkpoint& checkpoint);

  // timeline_edits.cpp
  void add_patch(TimedPatch added);
  void bring_patches_forward();
  void deliver_patches();
  void wind_patches_to(std::size_t count);
  void settle_frontier();

  emu::Machine& machine_;
  Keeping keeping_;
  std::shared_ptr<WatchedStorage> storage_;
  std::uint64_t side_steps_ = 0;
  std::size_t last_to_move_ = 0;
  Moment start_ = now();
  Moment frame_start_ = start_;
  int frames_to_whole_picture_ = 0;
  std::vector<Checkpoint> checkpoints_;  // In order of time.
  std::vector<TimedInput> inputs_;
  std::size_t next_input_ = 0;
  Moment frontier_;  // Where it stood when it last went back from its furthest.
  HeldInput hands_;  // What the user is holding, whatever a replay shows the machine.
  Record record_;
  Output untaken_;
  std::shared_ptr<const AddressSet> uses_ = std::make_shared<AddressSet>();  // As last collected.
  std::vector<TimedPatch> patches_;                                          // In order of time.
  std::size_t next_patch_ = 0;
  std::uint64_t branches_ = 0;
  std::optional<Standing> unreached_;
};

}  // namespace byteyard
