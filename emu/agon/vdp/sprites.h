#pragma once

#include <vector>

#include "emu/agon/vdp/buffers.h"
#include "emu/agon/vdp/reader.h"

namespace byteyard::emu::agon {

// Sprites lie over the picture and never enter the frame buffer.
class Sprites {
 public:
  struct Placement {
    Word bitmap = Buffers::special;
    Point corner;
    Paint paint = Paint::set;
    bool is_hardware = false;
  };

  // Takes what follows VDU 23,27 and the command. False if that is no sprite command.
  bool obey(Byte command, Reader& in, const Buffers& buffers);
  void reset();
  void deactivate() { active_ = 0; }

  // Software sprites show a change only after this.
  void refresh();
  // From the back to the front.
  std::vector<Placement> placements() const;

  bool are_hardware_by_default = false;

 private:
  struct Sprite {
    std::vector<Word> frames;
    std::size_t frame = 0;
    bool is_visible = false;
    Placement wanted;
    Placement shown;

    Placement placement() const;
  };

  Sprite& selected();

  std::vector<Sprite> sprites_;
  Byte selected_ = 0;
  std::size_t active_ = 0;
  bool has_changed_ = false;
};

}  // namespace byteyard::emu::agon
