// VDU 23,0,&A0: storing, running, testing and adjusting buffers.
#include "emu/agon/vdp/buffer_layout.h"
#include "emu/agon/vdp/command_length.h"
#include "emu/agon/vdp/vdp.h"

namespace byteyard::emu::agon {
namespace {

namespace option = buffered_option;

constexpr std::size_t deepest_call = 32;
constexpr std::size_t most_callbacks = 16;

enum class Adjustment { invert, negate, set, add, add_with_carry, bit_and, bit_or, bit_xor };

unsigned apply(Adjustment adjustment, Byte value, Byte operand, unsigned carry) {
  switch (adjustment) {
    case Adjustment::invert: return low(~value);
    case Adjustment::negate: return low(-value);
    case Adjustment::set: return operand;
    case Adjustment::add: return low(value + operand);
    case Adjustment::add_with_carry: return value + operand + carry;
    case Adjustment::bit_and: return value & operand;
    case Adjustment::bit_or: return value | operand;
    case Adjustment::bit_xor: return value ^ operand;
    default: return value;
  }
}

bool compare(int operation, unsigned value, unsigned operand) {
  switch (operation) {
    case 0: return value != 0;
    case 1: return value == 0;
    case 2: return value == operand;
    case 3: return value != operand;
    case 4: return value < operand;
    case 5: return value > operand;
    case 6: return value <= operand;
    case 7: return value >= operand;
    case 8: return value != 0 && operand != 0;
    case 9: return value != 0 || operand != 0;
    default: return false;
  }
}

std::size_t locate(const Buffer& buffer, Offset offset) {
  return std::min(buffer.block_start(offset.block) + offset.bytes, buffer.bytes->size());
}

std::string name_of_buffer_command(Byte command) {
  std::string name = "VDU 23,0,&A0 buffered command " + std::to_string(command);
  switch (command) {
    case 4: return name + " (output stream)";
    case 32:
    case 33:
    case 34:
    case 40:
    case 41: return name + " (matrices and transforms)";
    case 48: return name + " (read a VDP variable)";
    case 128: return name + " (debug output)";
    default: return name;
  }
}

}  // namespace

void Vdp::obey_buffered(Reader& in) {
  Buffers& buffers = display.buffers;
  const Word id = in.word();
  switch (const Byte command = in.byte()) {
    case 0:
      in.word();
      buffers.append(id, in.rest());
      break;
    case 1:
    case 7: branch(id, {}, command == 1); break;
    case 2: buffers.clear(id); break;
    case 3:
      if (id != 0 && buffers.find(id) == nullptr) {
        buffers.append(id, Bytes(in.word()));
      }
      break;
    case 5: adjust(resolve(id), in); break;
    case 6:
    case 8:
      if (holds(in)) {
        branch(id, {}, command == 6);
      }
      break;
    case 9:
    case 10:
    case 11:
    case 12: {
      const Offset offset = in.offset(true);
      if (command % 2 == 1 || holds(in)) {
        branch(resolve(id), offset, command >= 11);
      }
      break;
    }
    case 80:
    case 81: set_callback(id, in.word(), command == 80); break;
    default:
      if (const auto work = rearrange_buffer(buffers, id, command, in)) {
        display.screen.work += static_cast<std::int64_t>(*work);
      } else {
        lack(name_of_buffer_command(command));
      }
      break;
  }
}

Word Vdp::resolve(Word id) const {
  return id == Buffers::special && !calls_.empty() ? calls_.back().buffer : id;
}

// A plain jump to buffer 65535 leaves the current one.
void Vdp::branch(Word id, Offset offset, bool returns) {
  const Word target = returns ? resolve(id) : id;
  const Buffer* buffer = display.buffers.find(target);
  if (buffer == nullptr && target != Buffers::special) {
    return;
  }
  if (!calls_.empty()) {
    const Buffer* caller = display.buffers.find(calls_.back().buffer);
    if (!returns || caller == nullptr || calls_.back().offset >= caller->bytes->size()) {
      calls_.pop_back();
    }
  }
  if (calls_.size() >= deepest_call) {
    notify("VDU 23,0,&A0 called buffers more than 32 deep; a real VDP would have crashed");
    calls_.clear();
  } else if (buffer != nullptr) {
    calls_.push_back({target, locate(*buffer, offset)});
  }
}

// Reads a buffer's number and an offset, and gives the bytes from there on.
ByteSpan Vdp::read_place(Reader& in, bool is_advanced) const {
  const Buffer* buffer = display.buffers.find(resolve(in.word()));
  const Offset offset = in.offset(is_advanced);
  return buffer == nullptr ? ByteSpan() : ByteSpan(*buffer->bytes).subspan(locate(*buffer, offset));
}

bool Vdp::holds(Reader& in) {
  const Byte options = in.byte();
  if ((options & option::tests_variable) != 0) {
    lack("VDU 23,0,&A0 with a condition on a VDP variable");
    return false;
  }
  const int operation = options & option::operation;
  const bool is_advanced = (options & option::advanced_offsets) != 0;
  const std::size_t size = (options & option::tests_words) != 0 ? 2 : 1;
  const ByteSpan value = read_place(in, is_advanced);
  ByteSpan operand = value;
  if (operation >= 2) {
    operand = (options & option::operand_in_buffer) != 0 ? read_place(in, is_advanced) : in.rest();
  }
  return value.size() >= size && operand.size() >= size &&
         compare(operation, Reader(value.first(size)).word(), Reader(operand.first(size)).word());
}

void Vdp::adjust(Word id, Reader& in) {
  Buffer* buffer = display.buffers.find(id);
  if (buffer == nullptr) {
    return;
  }
  const Byte options = in.byte();
  const auto adjustment = static_cast<Adjustment>(options & option::operation);
  const bool is_advanced = (options & option::advanced_offsets) != 0;
  const std::size_t target_step = (options & option::many_targets) != 0 ? 1 : 0;
  const std::size_t operand_step = (options & option::many_operands) != 0 ? 1 : 0;
  const std::span<Byte> targets =
      std::span(buffer->bytes.edit()).subspan(locate(*buffer, in.offset(is_advanced)));
  std::size_t count = 1;
  if (target_step + operand_step != 0) {
    count = is_advanced ? in.triple() : in.word();
  }
  const bool has_operand = adjustment >= Adjustment::set;
  const bool is_fetched = has_operand && (options & option::operand_in_buffer) != 0;
  const ByteSpan operands = is_fetched ? read_place(in, is_advanced) : in.rest();
  unsigned carry = 0;
  for (std::size_t index = 0; index < count; ++index) {
    if (index * target_step >= targets.size() ||
        (has_operand && index * operand_step >= operands.size())) {
      return;
    }
    Byte& target = targets[index * target_step];
    const unsigned result =
        apply(adjustment, target, has_operand ? operands[index * operand_step] : 0, carry);
    target = low(result);
    carry = high(result);
    ++display.screen.work;
  }
  const std::size_t after = target_step != 0 ? count : 1;
  if (adjustment == Adjustment::add_with_carry && after < targets.size()) {
    targets[after] = low(carry);
  }
}

void Vdp::set_callback(Word id, Word event, bool adds) {
  if (adds && event >= callbacks_.size()) {
    lack("VDU 23,0,&A0 callback for event " + std::to_string(event));
    return;
  }
  for (std::size_t index = 0; index < callbacks_.size(); ++index) {
    std::vector<Word>& buffers = callbacks_[index];
    if (event != index && event != Buffers::special) {
      continue;
    }
    if (!adds) {
      std::erase_if(buffers, [id](Word other) { return other == id || id == Buffers::special; });
    } else if (std::count(buffers.begin(), buffers.end(), id) == 0 &&
               buffers.size() < most_callbacks) {
      buffers.push_back(id);
    }
  }
}

void Vdp::run_callbacks(Word event) {
  const std::vector<Word>& buffers = callbacks_[event];
  for (auto id = buffers.rbegin(); id != buffers.rend() && calls_.size() < deepest_call; ++id) {
    calls_.push_back({*id, 0});
  }
}

}  // namespace byteyard::emu::agon
