#include "emu/agon/vdp/vdp.h"

#include "emu/agon/vdp/command_length.h"
#include "emu/agon/vdp/text.h"

namespace byteyard::emu::agon {
namespace {

// The VDP gives up on a command after 200 ms without a byte.
constexpr int frames_to_time_out = 12;
constexpr int work_per_command = 100;
constexpr std::size_t most_queued = 2 * Buffers::capacity;
constexpr Word frame_event = 0;

}  // namespace

Vdp::Vdp() {
  text::reset_glyphs(display);
  reset_context(0);
  report_mode();
}

void Vdp::receive(ByteSpan bytes, Cycles now) {
  now_ = now;
  silent_frames_ = 0;
  const auto discarded =
      static_cast<std::size_t>(std::min<std::uint64_t>(bytes_to_discard_, bytes.size()));
  bytes_to_discard_ -= discarded;
  if (stream_.size() + bytes.size() > most_queued) {
    notify("The VDP was sent more than it can queue, and dropped it");
    return;
  }
  stream_.insert(stream_.end(), bytes.begin() + discarded, bytes.end());
  run();
}

void Vdp::vertical_blank(Cycles now) {
  now_ = now;
  audio.catch_up(now, display.buffers);
  const bool was_busy = is_busy();
  waits_for_frame_ = false;
  display.screen.work = std::max<std::int64_t>(display.screen.work - work_per_frame, 0);
  if (!was_busy && ++silent_frames_ == frames_to_time_out) {
    if (stream_start_ < stream_.size()) {
      notify("VDU " + std::to_string(stream_[stream_start_]) +
             " was dropped: the rest of it did not come within 200 ms");
    }
    stream_.clear();
    stream_start_ = bytes_to_discard_ = 0;
    bytes_needed_ = 1;
    graphics::close_path(display, path_);
  }
  silent_frames_ = std::min(silent_frames_, frames_to_time_out);
  // A flashing cursor is drawing too, and any drawing brings the sprites up to date.
  if (!display.screen.mode().is_double_buffered && !text::cursor_area(display).is_empty()) {
    sprites.refresh();
  }
  if (calls_.empty()) {
    run_callbacks(frame_event);
  }
  run();
}

void Vdp::finish(Cycles now) {
  graphics::close_path(display, path_);
  if (!display.screen.mode().is_double_buffered) {
    sprites.refresh();
  }
  audio.catch_up(now, display.buffers);
  audio.finish(display.buffers);
}

void Vdp::run() {
  while (!is_busy()) {
    if (!calls_.empty()) {
      run_from_buffer();
    } else if (!run_from_stream()) {
      break;
    }
    display.screen.work += work_per_command;
  }
  stream_.erase(stream_.begin(), stream_.begin() + std::exchange(stream_start_, 0));
  if (std::exchange(display.buffers.has_overflowed, false)) {
    notify("The VDP's 4 MB of buffers are full");
  }
}

bool Vdp::run_from_stream() {
  const ByteSpan waiting = ByteSpan(stream_).subspan(stream_start_);
  if (waiting.size() < bytes_needed_) {
    return false;
  }
  // After VDU 21, only VDU 1 has an argument.
  const std::uint64_t length = is_disabled_ && waiting[0] != 1 ? 1 : command_length(waiting);
  bytes_needed_ = 1;
  if (length <= waiting.size()) {
    stream_start_ += length;
    obey(waiting.first(length));
    return true;
  }
  if (length > Buffers::capacity) {
    display.buffers.has_overflowed = true;
    bytes_to_discard_ = length - waiting.size();
    stream_start_ = stream_.size();
  } else {
    bytes_needed_ = length;
  }
  return false;
}

void Vdp::run_from_buffer() {
  Call& call = calls_.back();
  const Buffer* buffer = display.buffers.find(call.buffer);
  if (buffer == nullptr || call.offset >= buffer->bytes->size()) {
    calls_.pop_back();
    return;
  }
  const ByteSpan rest = ByteSpan(*buffer->bytes).subspan(call.offset);
  const std::uint64_t length = is_disabled_ && rest[0] != 1 ? 1 : command_length(rest);
  if (length > rest.size()) {
    calls_.pop_back();
    return;
  }
  call.offset += length;
  display.screen.work += static_cast<std::int64_t>(length);
  // A copy, because the command may change the buffer that holds it.
  obey(Bytes(rest.begin(), rest.begin() + length));
}

void Vdp::lack(const std::string& name) {
  notify(name + " is not emulated");
}

void Vdp::notify(const std::string& message) {
  if (std::find(notices.begin(), notices.end(), message) == notices.end()) {
    notices.push_back(message);
  }
}

}  // namespace byteyard::emu::agon
