#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "emu/image.h"

namespace byteyard::emu {

struct AddressRange {
  Address begin = 0;
  Address end = ~Address{0};

  bool operator==(const AddressRange&) const = default;
};

// Which addresses have been read or written. A mark is one store, which is cheaper than asking
// whether it is wanted.
//
// They are no part of a machine's state, though they may stand among it: a copy shares them, and
// assigning to them leaves them as they are.
class UseMarks {
 public:
  // No kind of char, so that the compiler knows that a mark changes nothing else.
  enum class Mark : std::uint8_t { none, used };

  UseMarks() : UseMarks(0) {}
  explicit UseMarks(std::size_t size) { reset(size); }
  UseMarks(const UseMarks&) = default;
  // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): it does nothing.
  UseMarks& operator=(const UseMarks& /*other*/) { return *this; }
  ~UseMarks() = default;

  // Leaves none marked.
  void reset(std::size_t size);

  void mark(Address address) const { first_[address] = Mark::used; }
  void mark(Address begin, Address end) const {
    std::fill(first_ + begin, first_ + end, Mark::used);
  }
  Mark* at(Address address) const { return first_ + address; }

  // Those marked since the last call, in order.
  std::vector<AddressRange> take();

 private:
  std::shared_ptr<std::vector<Mark>> marks_;
  Mark* first_ = nullptr;
};

}  // namespace byteyard::emu
