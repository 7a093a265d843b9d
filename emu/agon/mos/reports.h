#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "emu/agon/board.h"
#include "emu/machine.h"

namespace byteyard::emu::agon {

// What the machine has to tell the user: why it stopped, and what it passed over.
class Reports {
 public:
  void add_segment(Long start, Long end) { segments_.emplace_back(start, end); }

  // Each message is given once. `place` is the instruction that caused it.
  void notify(const Board& board, Long place, const std::string& message);
  void fail(const Board& board, Long place, const std::string& message);
  // Says why RST 38h has run: on purpose, or because the program is lost in erased memory.
  void fail_at_restart_38(const Board& board);

  const std::optional<Fault>& fault() const { return fault_; }
  std::vector<Fault> take_notices() { return std::exchange(notices_, {}); }

 private:
  bool is_in_program(Long address) const;
  std::vector<Address> trace(const Board& board, Long place) const;

  std::vector<std::pair<Long, Long>> segments_;
  std::set<std::string> given_;
  std::vector<Fault> notices_;
  std::optional<Fault> fault_;
};

}  // namespace byteyard::emu::agon
