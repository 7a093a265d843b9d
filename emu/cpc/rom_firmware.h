#pragma once

#include <optional>
#include <string>
#include <vector>

#include "emu/cpc/firmware/faults.h"
#include "emu/cpc/firmware/keys.h"
#include "emu/cpc/snapshot.h"

namespace byteyard::emu::cpc {

struct Roms {
  std::vector<Byte> lower;
  std::vector<Byte> upper;  // May be empty.
};

// The `.rom` files in the root of the storage, known by their first bytes. Nothing if none of them
// is an operating system.
std::optional<Roms> find_roms(const Storage* storage);

// The real firmware, from the user's own ROMs. We only watch it, for the terminal's sake. The
// machine uses this as it uses `Firmware`.
class RomFirmware {
 public:
  // Lets the firmware start, and calls the image where it would start BASIC.
  void boot(Board& board, const Roms& roms, const Image& image);
  static void resume(Board& board, const Roms& roms, const SnapshotFile& snapshot);

  void before_instruction(const Board& board, firmware::Arrival arrival);
  void after_unassigned_opcode(Board& board, Word previous);
  void after_ei() {}
  void after_interrupt(Board& /*board*/) {}

  void input(Board& board, const Input& event) { keys_.receive(event, board.keyboard); }
  std::string take_text() { return std::exchange(text_, {}); }
  std::vector<StorageChange> take_storage_changes() { return {}; }
  void lend(const std::shared_ptr<const Storage>& /*storage*/) {}

  void stop(std::optional<Fault> fault);
  bool has_stopped() const { return has_stopped_; }
  const std::optional<Fault>& fault() const { return fault_; }
  bool waits_for_key(const Board& board) const;

 private:
  void print(Byte code);

  firmware::Keys keys_;
  std::string text_;
  int parameters_left_ = 0;
  std::optional<Word> key_wait_return_;
  bool has_stopped_ = false;
  std::optional<Fault> fault_;
};

}  // namespace byteyard::emu::cpc
