#include "emu/agon/vdp/sprites.h"

namespace byteyard::emu::agon {
namespace {

constexpr std::size_t most_frames = 1024;
constexpr Byte takes_buffer = 0x20;

}  // namespace

Sprites::Placement Sprites::Sprite::placement() const {
  Placement result = wanted;
  result.bitmap = is_visible && frame < frames.size() ? frames[frame] : Buffers::special;
  return result;
}

Sprites::Sprite& Sprites::selected() {
  if (selected_ >= sprites_.size()) {
    sprites_.resize(selected_ + 1, {.wanted = {.is_hardware = are_hardware_by_default}});
  }
  return sprites_[selected_];
}

bool Sprites::obey(Byte command, Reader& in, const Buffers& buffers) {
  Sprite& sprite = selected();
  Point& corner = sprite.wanted.corner;
  const std::size_t count = std::max<std::size_t>(sprite.frames.size(), 1);
  has_changed_ = true;
  switch (command) {
    case 4: selected_ = in.byte(); break;
    case 5:
      sprite.frames.clear();
      sprite.frame = 0;
      sprite.is_visible = false;
      break;
    case 6:
    case 6 | takes_buffer:
    case 21:
    case 21 | takes_buffer: {
      const Word bitmap =
          (command & takes_buffer) != 0 ? in.word() : first_bitmap_buffer + in.byte();
      const bool adds = (command & ~takes_buffer) == 6;
      if (buffers.find_bitmap(bitmap) == nullptr) {
        break;
      }
      if (adds && sprite.frames.size() < most_frames) {
        sprite.frames.push_back(bitmap);
      } else if (!adds && !sprite.frames.empty()) {
        sprite.frames[sprite.frame] = bitmap;
      }
      break;
    }
    case 7:
      active_ = in.byte();
      refresh();
      break;
    case 8: sprite.frame = (sprite.frame + 1) % count; break;
    case 9: sprite.frame = (sprite.frame + count - 1) % count; break;
    case 10: {
      const Byte frame = in.byte();
      sprite.frame = frame < count ? frame : sprite.frame;
      break;
    }
    case 11: sprite.is_visible = true; break;
    case 12: sprite.is_visible = false; break;
    case 13: corner = in.point(); break;
    case 14:
      corner = {static_cast<std::int16_t>(corner.x + in.word()),
                static_cast<std::int16_t>(corner.y + in.word())};
      break;
    case 15: refresh(); break;
    case 17: reset(); break;
    case 18:
      sprite.wanted.paint = static_cast<Paint>(in.byte() & 7);
      sprite.wanted.is_hardware = false;
      break;
    case 19: sprite.wanted.is_hardware = true; break;
    case 20: sprite.wanted.is_hardware = false; break;
    default: return false;
  }
  return true;
}

void Sprites::reset() {
  sprites_.clear();
  selected_ = 0;
  active_ = 0;
}

void Sprites::refresh() {
  if (std::exchange(has_changed_, false)) {
    for (Sprite& sprite : sprites_) {
      sprite.shown = sprite.placement();
    }
  }
}

std::vector<Sprites::Placement> Sprites::placements() const {
  std::vector<Placement> result;
  for (const bool hardware : {false, true}) {
    for (const Sprite& sprite : std::span(sprites_).first(std::min(active_, sprites_.size()))) {
      if (sprite.wanted.is_hardware == hardware) {
        result.push_back(hardware ? sprite.placement() : sprite.shown);
      }
    }
  }
  return result;
}

}  // namespace byteyard::emu::agon
