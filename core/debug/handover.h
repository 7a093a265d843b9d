#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "core/debug/debugger.h"

namespace byteyard {

// Brings a new build to where a run of an older one stands. Until it is finished, the old run may
// go on, take input and go back as it likes.
class Handover {
 public:
  enum class Way {
    replay,  // A new run is given the old one's input.
    patch,   // The run keeps its state. If that cannot be, it is replayed.
  };

  // `run` must outlive this.
  Handover(Debugger& run, std::shared_ptr<const Executable> executable, RunOptions options,
           Way way);

  Way way() const { return revision_ ? Way::patch : Way::replay; }
  // Why a patch that was wanted cannot be made, as a clause. Otherwise empty.
  const std::string& obstacle() const { return obstacle_; }

  // Goes at most a frame nearer. False once nothing is left but to finish.
  bool advance();
  // Of the replay: where it began, where it is, and where the old run is.
  struct Progress {
    std::uint64_t first_frame = 0;
    std::uint64_t frame = 0;
    std::uint64_t last_frame = 0;
  };
  Progress progress() const;

  // Gives the new run, or null if the old one has been patched. A patch is made `frames_back`
  // before now, and those frames are then played again.
  std::unique_ptr<Debugger> finish(std::uint64_t frames_back = 0);

 private:
  void begin_replay();

  Debugger& run_;
  std::shared_ptr<const Executable> executable_;
  RunOptions options_;
  std::optional<Revision> revision_;
  std::string obstacle_;

  std::unique_ptr<Debugger> successor_;
  std::uint64_t first_frame_ = 0;
  std::uint64_t branches_seen_ = 0;
};

}  // namespace byteyard
