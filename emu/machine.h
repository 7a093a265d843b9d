#pragma once

#include <any>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "emu/image.h"
#include "emu/inspection.h"
#include "emu/patch.h"
#include "emu/picture.h"
#include "emu/processor.h"
#include "emu/use_marks.h"

namespace byteyard::emu {

struct MachineInfo {
  std::string_view id;
  std::string_view name;
  double frames_per_second = 60;
  bool has_keyboard = false;
  int pad_count = 0;
  int sample_rate = 0;  // 0 if it makes no sound.
  bool has_storage = false;
  bool takes_arguments = false;
  bool has_pixel_places = false;  // Its picture comes straight from RAM.
};

enum class Activity {
  running,
  waiting,  // Time passes, but the program cannot go on until a key comes.
  ended,
  faulted,
};

struct Fault {
  std::string message;
  // The instruction at fault, then its callers. Any of them may lie outside the program.
  std::vector<Address> trace;
};

// The bits of a pad's state. The face buttons go by their places, since each maker has its letters.
namespace button {
inline constexpr std::uint16_t up = 1 << 0;
inline constexpr std::uint16_t down = 1 << 1;
inline constexpr std::uint16_t left = 1 << 2;
inline constexpr std::uint16_t right = 1 << 3;
inline constexpr std::uint16_t south = 1 << 4;
inline constexpr std::uint16_t east = 1 << 5;
inline constexpr std::uint16_t west = 1 << 6;
inline constexpr std::uint16_t north = 1 << 7;
inline constexpr std::uint16_t left_shoulder = 1 << 8;
inline constexpr std::uint16_t right_shoulder = 1 << 9;
inline constexpr std::uint16_t select = 1 << 10;
inline constexpr std::uint16_t start = 1 << 11;
}  // namespace button

struct Input {
  enum class Kind {
    key_down,
    key_up,
    text,  // A character from a terminal. It is queued until the program takes it.
    pad,   // From now on pad number `pad` has exactly `buttons` held.
    edit,  // A debugger sets the word at `place` to `value`. It goes to `poke`, not to `input`.
  };
  Kind kind = Kind::text;
  std::string key;         // The physical key, by its W3C name: "KeyA", "ArrowLeft".
  char32_t character = 0;  // What it types on the user's layout, or 0. Enter is '\n'.
  int pad = 0;
  std::uint16_t buttons = 0;
  Place place = 0;
  std::uint64_t value = 0;
};

struct Counters {
  std::uint64_t instructions = 0;
  std::uint64_t cycles = 0;
  std::uint64_t frames = 0;

  bool operator==(const Counters&) const = default;
};

// A machine's whole state. Only the kind of machine that made it can read it.
using Snapshot = std::any;

// A computer as a deterministic value: the same image, and the same input at the same instructions,
// give the same result on every host. It reads no clock and does no I/O of its own.
class Machine {
 public:
  Machine() = default;
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  virtual ~Machine() = default;

  // The main one comes first. Steps and counters are its own.
  std::span<const Processor* const> processors() const { return processors_; }
  const Processor& main_processor() const { return *processors_.front(); }

  // Powers on afresh with `image` about to run. An image that it cannot take leaves it faulted.
  virtual void load(const Image& image) = 0;

  // Both return in bounded time, and do nothing once the program has ended or faulted.
  virtual void run_frame() = 0;
  virtual void step() = 0;
  // For a frame that nobody will see. The picture is right again after two that are not such.
  virtual void run_frame_unseen() { run_frame(); }

  virtual void input(const Input& event) = 0;

  virtual Activity activity() const = 0;
  virtual Fault fault() const = 0;  // Has a meaning while faulted.
  virtual Counters counters() const = 0;

  virtual Picture picture() = 0;
  // What the program has printed since the last call, as UTF-8 with '\n' ending each line.
  virtual std::string take_text() = 0;
  // The sound made since the last call, at the machine's sample rate: left, right, left, and so on.
  virtual std::vector<std::int16_t> take_sound() { return {}; }
  // What the program has asked for since the last call that the machine lacks and has passed over.
  virtual std::vector<Fault> take_notices() { return {}; }
  // In order. A file that is still open is reported at the latest when the program stops.
  virtual std::vector<StorageChange> take_storage_changes() { return {}; }
  // What has been written to the files that are still open, for a host that ends the run early.
  virtual std::vector<StorageChange> unsaved_files() const { return {}; }

  virtual Snapshot save() const = 0;
  // About how many bytes a snapshot would take. The default leaves room for chips and a picture.
  virtual std::size_t snapshot_size() const { return memory().size() + (std::size_t{2} << 20); }
  virtual void restore(const Snapshot& snapshot) = 0;

  // These three let a run go on with another build.

  // Of two images with one entry, whose segments lie alike: nothing if `patch` cannot make a run of
  // one into a run of the other. Otherwise, in order, where they differ besides their segments.
  virtual std::optional<std::vector<AddressRange>> compare(const Image& /*from*/,
                                                           const Image& /*to*/) const {
    return std::nullopt;
  }
  // A snapshot is restored under the image that it was saved under, and may then be patched.
  virtual void patch(const Patch& /*patch*/) {}
  // In order: at least all of the image that has been read or written since the last call, be it
  // only to start the program. The rest can be patched as if it had been loaded so.
  virtual std::vector<AddressRange> take_uses() { return {AddressRange{}}; }

  // The rest is for a debugger.

  // A step, or as much of one as lies on one line of source. It adds what it reads and writes of
  // RAM to `log`, if there is one.
  virtual void trace(AccessLog* log) = 0;
  // The same, but of whichever processor is next in time. Gives that one's place in the list.
  // Until the main one has had its turn, the counters stand still, and no input may be given and
  // no snapshot taken.
  virtual std::size_t trace_any(AccessLog* log) {
    trace(log);
    return 0;
  }

  virtual std::uint64_t value_at(Place place) const {
    return place < memory().size() ? memory()[place] : 0;
  }
  virtual void poke(Place place, std::uint64_t value) = 0;

  virtual std::vector<std::string_view> video_views() const { return {}; }
  virtual VideoView video_view(std::string_view /*name*/) const { return {}; }
  // Where in RAM a pixel of the picture comes from, if it does.
  virtual std::optional<Place> place_of_pixel(int /*x*/, int /*y*/) const { return std::nullopt; }

  // Short for the main processor's.
  std::vector<Register> registers() const { return main_processor().registers(); }
  Address next_instruction() const { return main_processor().next_instruction(); }
  ProgramCounter program_counter() const { return main_processor().program_counter(); }
  std::int64_t stack_depth() const { return main_processor().stack_depth(); }
  std::span<const std::uint8_t> memory() const { return main_processor().memory(); }
  std::vector<Register> words(std::size_t most) const { return main_processor().words(most); }
  int word_bits() const { return main_processor().word_bits(); }
  std::optional<MemoryWord> peek(std::uint32_t at) const { return main_processor().peek(at); }
  std::optional<CodeByte> code_at(std::uint32_t at) const { return main_processor().code_at(at); }

 protected:
  void add_processor(const Processor& processor) { processors_.push_back(&processor); }

 private:
  std::vector<const Processor*> processors_;
};

}  // namespace byteyard::emu
