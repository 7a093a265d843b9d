#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "emu/machine.h"

namespace byteyard {

// A point in a run. Every step moves at least one of the counters on.
using Moment = emu::Counters;

bool is_before(const Moment& first, const Moment& second);

// What a program has printed and stored.
struct Output {
  bool replaces_all = false;  // Time has jumped, so this is all of it and not just the latest.
  std::string text;
  std::vector<emu::StorageChange> storage_changes;
};

struct TimedInput {
  Moment moment;
  emu::Input input;
};

// All that it takes to bring a fresh run to one moment.
struct Recording {
  std::vector<TimedInput> inputs;
  Moment end;
};

// A machine's run, in which any recent moment can be reached again: from a checkpoint before it,
// with the input as it was recorded.
class Timeline {
 public:
  static constexpr std::uint64_t frames_kept = 7200;
  static constexpr std::size_t most_checkpoints = 40;
  static constexpr std::size_t most_bytes = std::size_t{192} << 20;

  explicit Timeline(emu::Machine& machine);

  // New input makes a new future, and the recorded one is forgotten.
  void input(const emu::Input& event);
  // Gives the machine the recorded input that is due. Moving on does so too.
  void deliver_input();
  void step(emu::AccessLog* log = nullptr);
  void run_frame();

  Recording record() const;
  // Takes its input for the future of a run that has not begun.
  void replay(Recording recording);
  // Goes at most a frame nearer to a later moment. False once it is there, or cannot get there.
  bool approach(const Moment& moment);

  // Both stop at the first frame that is kept, and at the program's end.
  void seek(const Moment& moment);
  void seek_frame(std::uint64_t frame);

  Moment now() const { return machine_.counters(); }
  bool is_alive() const;
  const Moment& earliest() const { return checkpoints_.front().moment; }
  std::size_t size_in_bytes() const;
  std::uint64_t last_frame() const { return last_frame_; }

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

  void after_frame();
  void collect_output();
  void add_checkpoint();
  void thin_checkpoints();
  bool has_too_many_checkpoints() const;
  void restore(const Checkpoint& checkpoint);

  emu::Machine& machine_;
  std::vector<Checkpoint> checkpoints_;  // In order of time.
  std::vector<TimedInput> inputs_;
  std::size_t next_input_ = 0;
  std::uint64_t last_frame_ = 0;
  Record record_;
  Output untaken_;
};

}  // namespace byteyard
