#pragma once

#include <optional>
#include <string>

#include "emu/cpc/firmware/call.h"
#include "emu/cpc/firmware/faults.h"
#include "emu/cpc/firmware/jumpblock.h"
#include "emu/cpc/snapshot.h"
#include "emu/machine.h"

namespace byteyard::emu::cpc::firmware {

// Our own firmware: native routines behind the real jumpblock's addresses. Whatever must outlast an
// interrupt is kept on the Z80's stack, so an event routine may call the firmware in its turn.
class Firmware {
 public:
  // Sets up a new board as BASIC would leave it, about to call the image.
  void boot(Board& board, const Image& image);
  // After `boot`. Where the snapshot has the real firmware in its RAM, ours takes its place. It
  // does so too where the RAM is blank, if it `fills_in`.
  void resume(Board& board, const SnapshotFile& snapshot, bool fills_in);

  // The machine calls these around the Z80's work.
  void before_instruction(const Board& board, Arrival arrival) {
    if (arrival.address >= jumpblock_start && arrival.address < jumpblock_end) {
      check_alignment(board, arrival);
    }
  }
  void after_unassigned_opcode(Board& board, Word previous);
  void after_ei() { program_enabled_interrupts_ = true; }
  void after_interrupt(Board& board);

  void input(Board& board, const Input& event) { variables_.keys.receive(event, board.keyboard); }
  std::string take_text() { return variables_.text.transcript.take(); }
  std::vector<StorageChange> take_storage_changes() { return variables_.disc.take_changes(); }
  void lend(std::shared_ptr<const Storage> storage) { variables_.disc.lend(std::move(storage)); }

  void stop(std::optional<Fault> fault);
  bool has_stopped() const { return has_stopped_; }
  const std::optional<Fault>& fault() const { return fault_; }
  bool waits_for_key(const Board& board) const;

 private:
  void check_alignment(const Board& board, Arrival arrival);
  void end_program(Board& board);
  void call_entry(Board& board, Arrival arrival, Word address);
  void serve_interrupt(Board& board);
  void run_events(Board& board);
  void end_event(Board& board);

  Variables variables_;
  // The program's first two bytes at #0038, if it merely runs across that address.
  std::optional<Word> code_on_vector_;
  bool program_enabled_interrupts_ = false;
  bool is_resumed_ = false;
  bool has_stopped_ = false;
  std::optional<Fault> fault_;
};

}  // namespace byteyard::emu::cpc::firmware
