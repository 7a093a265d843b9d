#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include "emu/agon/board.h"
#include "emu/agon/keyboard.h"
#include "emu/agon/mos/file_system.h"
#include "emu/agon/mos/line_editor.h"
#include "emu/agon/mos/reports.h"
#include "emu/agon/vdp/vdp.h"
#include "emu/image.h"

namespace byteyard::emu::agon {

// From here up, RAM holds the data and the stack of MOS.
inline constexpr Long system_area = 0x0BC000;

inline constexpr Cycles cycles_per_vdp_byte = 160;  // Ten bits at 1,152,000 baud.

struct Hardware {
  Board board;
  Vdp vdp;
  Keyboard keyboard;
};

// Our own MOS. Its entry points in flash hold an illegal opcode, and the work is done here.
// It keeps no reference to the hardware, so that both copy as plain values.
class Mos {
 public:
  void boot(Hardware& hardware, const Image& image);

  // Answers what the CPU's last run has left to do. False if the program must wait: it then stays
  // at the entry point, and calls again after the next interrupt.
  bool after_run(Hardware& hardware);
  void vertical_blank(Hardware& hardware);
  // With interrupts on, serves those that are due. True if the CPU has gone to a handler.
  bool serve_interrupts(Hardware& hardware);

  bool has_stopped() const { return has_ended_ || reports.fault(); }
  bool waits_for_key() const { return waits_for_key_; }
  // Whether any of the program's code runs other than when a key comes.
  bool has_timed_handler(const Hardware& hardware) const;
  bool has_key_vector() const { return has_key_vector_; }

  Reports reports;
  FileSystem files;

 private:
  // The state of ffs_dread and ffs_dfindnext.
  struct Listing {
    std::string folder;
    std::string pattern;
    std::string last_name;
  };

  // mos.cpp
  void write_flash(Board& board);
  bool enter(Hardware& hardware);
  bool enter_restart(Hardware& hardware);
  void end(Hardware& hardware);
  void hear_vdp(Hardware& hardware);
  void send(Hardware& hardware, ByteSpan bytes);
  void send(Hardware& hardware, std::string_view text);
  bool send_stream(Hardware& hardware);
  void publish(Board& board, const KeyPacket& packet);
  Long set_interrupt_vector(Hardware& hardware, Byte vector, Long handler);
  void set_key_vector(Board& board, Long handler);
  void notify(const Board& board, const std::string& message);

  // calls.cpp
  bool call(Hardware& hardware);
  bool call_clock(Hardware& hardware);
  std::optional<Key> wait_for_key(Hardware& hardware);
  bool edit_line(Hardware& hardware);

  // file_calls.cpp
  bool call_on_name(Hardware& hardware);
  bool call_on_handle(Board& board);
  bool call_on_structure(Board& board);
  bool call_on_folder(Board& board);
  Status load(Board& board, std::string_view name, Long address, Long most);
  Status read_listing(Board& board, Long id, Long information);
  void mirror(Board& board, Long id);

  // star_commands.cpp
  Status run_command(Hardware& hardware, std::string_view line);
  Status list_folder(Hardware& hardware, std::string_view name);
  Status type_file(Hardware& hardware, std::string_view name);

  bool has_ended_ = false;
  bool has_header_ = false;
  bool waits_for_key_ = false;
  bool is_blank_due_ = false;
  bool has_key_vector_ = false;
  Long caller_ = 0;  // The latest instruction to call MOS or use a port.
  std::array<Long, 128> vectors_{};
  LineEditor editor_;
  std::map<Long, Listing> listings_;
};

}  // namespace byteyard::emu::agon
