#pragma once

#include <map>
#include <string>
#include <vector>

#include "emu/agon/vdp/audio.h"
#include "emu/agon/vdp/clock.h"
#include "emu/agon/vdp/display.h"
#include "emu/agon/vdp/graphics.h"
#include "emu/agon/vdp/reader.h"
#include "emu/agon/vdp/sprites.h"
#include "emu/agon/vdp/transcript.h"

namespace byteyard::emu::agon {

// A packet from the VDP to MOS.
struct Reply {
  enum class Kind { cursor, character, pixel, audio, mode, clock, key_repeat };

  Kind kind;
  Bytes bytes;
};

struct KeyRepeat {
  int delay = 500;  // Both in milliseconds.
  int interval = 100;
};

// The Agon's second processor, which turns a stream of VDU commands into picture and sound.
// It obeys a command as soon as the last byte arrives, unless it is busy.
class Vdp {
 public:
  Vdp();

  void receive(ByteSpan bytes, Cycles now);
  void vertical_blank(Cycles now);
  // It waits for the next frame, or has done a frame's work. What it receives meanwhile is queued.
  bool is_busy() const { return waits_for_frame_ || display.screen.work >= work_per_frame; }
  // The program has ended.
  void finish(Cycles now);

  Display display;
  Sprites sprites;
  Audio audio;
  Clock clock;
  Transcript transcript;
  KeyRepeat key_repeat;
  std::vector<Reply> replies;
  std::vector<std::string> notices;

 private:
  static constexpr std::int64_t work_per_frame = 2'000'000;

  // A buffer that is being run as commands.
  struct Call {
    Word buffer = 0;
    std::size_t offset = 0;
  };

  // vdp.cpp
  void run();
  bool run_from_stream();
  void run_from_buffer();
  void lack(const std::string& name);
  void notify(const std::string& message);

  // vdu_commands.cpp
  void obey(ByteSpan command);
  void obey_control(Byte code, Reader& in);
  void obey_extended(Reader& in);
  void obey_bitmap(Reader& in);
  void create_bitmap(Byte command, Reader& in);
  void print(Byte code);
  void send_to_printer(Byte code);
  void set_colour(Reader& in);
  void set_mode(Byte number);
  void reset_viewports();

  // system_commands.cpp
  void obey_system(Reader& in);
  bool answer_query(Byte command, Reader& in);
  void obey_audio(Reader& in);
  void obey_font(Reader& in);
  void obey_context(Reader& in);
  void reset_context(Byte parts);
  void set_variable(Word variable, bool is_set);
  void set_key_repeat(Reader& in);
  void move_origin_and_viewports();
  void report_mode();
  void report_colour(Byte dot);

  // buffered_commands.cpp
  void obey_buffered(Reader& in);
  void branch(Word id, Offset offset, bool returns);
  void adjust(Word id, Reader& in);
  bool holds(Reader& in);
  Word resolve(Word id) const;
  ByteSpan read_place(Reader& in, bool is_advanced) const;
  void set_callback(Word id, Word event, bool adds);
  void run_callbacks(Word event);

  Cycles now_ = 0;
  Bytes stream_;
  std::size_t stream_start_ = 0;
  std::uint64_t bytes_needed_ = 1;
  std::uint64_t bytes_to_discard_ = 0;
  int silent_frames_ = 0;
  bool waits_for_frame_ = false;
  std::vector<Call> calls_;
  std::array<std::vector<Word>, 2> callbacks_;  // For a new frame, and for a change of mode.

  graphics::Path path_;
  bool is_disabled_ = false;
  bool has_printer_ = false;
  bool has_legacy_modes_ = false;
  Byte context_id_ = 0;
  std::map<Byte, std::vector<Context>> saved_contexts_;
};

}  // namespace byteyard::emu::agon
