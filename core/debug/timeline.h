#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "core/debug/held_input.h"
#include "core/debug/recording.h"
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

  explicit Timeline(emu::Machine& machine, Keeping keeping = Keeping::past);

  // In the past, new input makes a new future: the recorded one is forgotten, and what only it held
  // down is let go. Letting go of a key that was pressed in that future just adds to its end.
  void input(const emu::Input& event);
  // Gives the machine the recorded input that is due. Moving on does so too.
  void deliver_input();
  void step(emu::AccessLog* log = nullptr, Turn turn = Turn::main_processor);
  void run_frame();
  // The processor that made the last step, by its place in the machine's list.
  std::size_t last_to_move() const { return last_to_move_; }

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
  };

  void take_over();
  void step_to(const Moment& moment);
  void after_frame();
  void collect_output();
  void add_checkpoint();
  void thin_checkpoints();
  bool has_too_many_checkpoints() const;
  void restore(const Checkpoint& checkpoint);

  emu::Machine& machine_;
  Keeping keeping_;
  std::uint64_t side_steps_ = 0;
  std::size_t last_to_move_ = 0;
  Moment start_ = now();
  std::vector<Checkpoint> checkpoints_;  // In order of time.
  std::vector<TimedInput> inputs_;
  std::size_t next_input_ = 0;
  Moment frontier_;  // Where it stood when it last went back from its furthest.
  HeldInput hands_;  // What the user is holding, whatever a replay shows the machine.
  Record record_;
  Output untaken_;
};

}  // namespace byteyard
