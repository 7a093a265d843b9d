#include "core/lang/bsimple/generator/frame.h"

namespace byteyard::bsimple {
namespace {

// The caller's IX and the return address lie below it.
constexpr int first_argument = 2 * word_size;

}  // namespace

Frame::Frame(const Function& function) : function_(function), offsets_(function.locals.size()) {
  int total = 0;
  for (const Local& local : function.locals) {
    total += local.is_parameter ? 0 : local.words * word_size;
  }
  // In a frame that IX cannot span, single words get the places that it reaches.
  const bool arrays_go_last = !is_displacement(-total);
  for (const bool is_last_round : {false, true}) {
    for (int index = 0; index < static_cast<int>(offsets_.size()); ++index) {
      const Local& local = function.locals[index];
      if (local.is_parameter) {
        offsets_[index] = first_argument + index * word_size;
      } else if (is_last_round == (arrays_go_last && local.words > 1)) {
        size_ += local.words * word_size;
        offsets_[index] = -size_;
      }
    }
  }
}

std::optional<int> Frame::displacement_of(const Expression& address) const {
  if (address.kind != Expression::Kind::local_address) {
    return std::nullopt;
  }
  const int offset = offsets_[address.local] + address.number;
  return is_displacement(offset) ? std::optional(offset) : std::nullopt;
}

std::string_view Frame::register_of(std::optional<int> local) const {
  for (const Residence& residence : residences) {
    if (residence.local == local) {
      return residence.name;
    }
  }
  return {};
}

}  // namespace byteyard::bsimple
