#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/source/flat_map.h"
#include "emu/asb/bytecode.h"

namespace byteyard::asb {

using emu::asb::Bytecode;
using emu::asb::Cell;
using emu::asb::Instruction;
using emu::asb::Op;

// Collects bytecode, and hands out its cells, texts and jump targets.
class Emitter {
 public:
  Emitter();

  Bytecode& code() { return code_; }
  std::uint32_t position() const { return static_cast<std::uint32_t>(code_.instructions.size()); }

  // Every instruction is marked with the current site.
  std::uint32_t site = emu::asb::no_site;
  void emit(const Instruction& instruction);
  void emit(const emu::asb::GeneralOperation& operation);

  // A jump's target is a label until `finish`. Gives the first of `count` in a row.
  int new_labels(std::size_t count = 1);
  void place_label(int label) { labels_[label] = position(); }

  Cell constant(emu::asb::Word value);
  Cell constant(const std::vector<emu::asb::Word>& words);
  Cell add_global(int word_count);
  std::uint32_t text(const std::string& text);

  // Cells of the frame are taken and given back in the order of a stack.
  Cell allocate(int word_count);
  int frame_mark() const { return frame_used_; }
  void release(int mark);
  // Passes over every cell that has been in use since the frame was last empty.
  void reserve_frame() { frame_used_ = recent_peak_; }
  // Gives the size that the frame came to, and starts another.
  std::uint32_t end_frame();

  Bytecode finish();

 private:
  Bytecode code_;
  std::vector<std::uint32_t> labels_;
  FlatMap<emu::asb::Word, Cell> constants_;
  std::map<std::vector<emu::asb::Word>, Cell> long_constants_;
  FlatMap<std::string, std::uint32_t> texts_;
  int frame_used_ = 0;
  int recent_peak_ = 0;
  int frame_size_ = 0;
};

}  // namespace byteyard::asb
