#include "core/lang/asb/compiler/emitter.h"

#include <utility>

namespace byteyard::asb {

using emu::asb::Word;

// An operand or a text that is left out is number 0.
Emitter::Emitter() {
  constant(0);
  text("");
}

void Emitter::emit(const Instruction& instruction) {
  code_.instructions.push_back(instruction);
  code_.instruction_sites.push_back(site);
}

void Emitter::emit(const emu::asb::GeneralOperation& operation) {
  emit(Instruction{.op = Op::general, .target = static_cast<Cell>(code_.operations.size())});
  code_.operations.push_back(operation);
}

int Emitter::new_labels(std::size_t count) {
  labels_.resize(labels_.size() + count);
  return static_cast<int>(labels_.size() - count);
}

Cell Emitter::constant(Word value) {
  const auto [cell, is_new] = constants_.add(value, static_cast<Cell>(code_.cells.size()));
  if (is_new) {
    code_.cells.push_back(value);
  }
  return cell;
}

Cell Emitter::constant(const std::vector<Word>& words) {
  if (words.size() == 1) {
    return constant(words.front());
  }
  const auto [entry, is_new] =
      long_constants_.emplace(words, static_cast<Cell>(code_.cells.size()));
  if (is_new) {
    code_.cells.insert(code_.cells.end(), words.begin(), words.end());
    code_.longest_constant = std::max(code_.longest_constant, words.size());
  }
  return entry->second;
}

Cell Emitter::add_global(int word_count) {
  code_.variables.push_back({static_cast<Cell>(code_.cells.size()), word_count});
  code_.cells.resize(code_.cells.size() + word_count);
  return code_.variables.back().first;
}

std::uint32_t Emitter::text(const std::string& text) {
  const auto [number, is_new] = texts_.add(text, static_cast<std::uint32_t>(code_.texts.size()));
  if (is_new) {
    code_.texts.push_back(text);
  }
  return number;
}

Cell Emitter::allocate(int word_count) {
  frame_used_ += word_count;
  recent_peak_ = std::max(recent_peak_, frame_used_);
  frame_size_ = std::max(frame_size_, frame_used_);
  return -frame_used_;
}

void Emitter::release(int mark) {
  frame_used_ = mark;
  if (mark == 0) {
    recent_peak_ = 0;
  }
}

std::uint32_t Emitter::end_frame() {
  release(0);
  return static_cast<std::uint32_t>(std::exchange(frame_size_, 0));
}

Bytecode Emitter::finish() {
  for (Instruction& instruction : code_.instructions) {
    if (instruction.op >= Op::jump && instruction.op <= Op::jump_if_at_most) {
      instruction.target = static_cast<Cell>(labels_[instruction.target]);
    }
  }
  return std::move(code_);
}

}  // namespace byteyard::asb
