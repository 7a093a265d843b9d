#include "emu/cpc/snapshot_loader.h"

#include <algorithm>

#include "emu/patch.h"

namespace byteyard::emu::cpc {
namespace {

void load_cpu(z80::Registers& cpu, const SnapshotFile& snapshot) {
  cpu.set_af(snapshot.word(sna::af));
  cpu.bc = snapshot.word(sna::bc);
  cpu.de = snapshot.word(sna::de);
  cpu.hl = snapshot.word(sna::hl);
  cpu.ix = snapshot.word(sna::ix);
  cpu.iy = snapshot.word(sna::iy);
  cpu.sp = snapshot.word(sna::sp);
  cpu.pc = snapshot.word(sna::pc);
  cpu.alternate_af = snapshot.word(sna::alternate_af);
  cpu.alternate_bc = snapshot.word(sna::alternate_bc);
  cpu.alternate_de = snapshot.word(sna::alternate_de);
  cpu.alternate_hl = snapshot.word(sna::alternate_hl);
  cpu.i = snapshot.header[sna::i];
  cpu.r = snapshot.header[sna::r];
  cpu.iff1 = (snapshot.header[sna::iff1] & 1) != 0;
  cpu.iff2 = (snapshot.header[sna::iff2] & 1) != 0;
  cpu.interrupt_mode = std::min<Byte>(snapshot.header[sna::interrupt_mode], 2);
}

void load_video(Board& board, const SnapshotFile& snapshot) {
  const auto write = [&](Byte command, int offset, Byte bits) {
    board.video.gate_array.write(command | (snapshot.header[offset] & bits), board.memory);
  };
  for (int pen = 0; pen <= GateArray::border_pen; ++pen) {
    board.video.gate_array.write(GateArray::select_pen | pen, board.memory);
    write(GateArray::set_colour, sna::palette + pen, 0x1F);
  }
  write(GateArray::select_pen, sna::selected_pen, 0x1F);
  write(GateArray::configure, sna::mode_and_roms, 0x0F);
  write(GateArray::select_ram, sna::ram_layout, 0x07);
  for (int name = 0; name < Crtc::register_count; ++name) {
    board.video.crtc.set(name, snapshot.header[sna::crtc_registers + name]);
  }
  board.video.crtc.select(snapshot.header[sna::selected_crtc_register]);
}

}  // namespace

std::variant<std::monostate, SnapshotFile, Fault> snapshot_in(const Image& image) {
  if (const auto* fault = std::any_cast<Fault>(&image.bytecode)) {
    return *fault;
  }
  const auto* given = std::any_cast<SnapshotFile>(&image.bytecode);
  if (given == nullptr) {
    return {};
  }
  SnapshotFile snapshot = *given;
  const auto extra =
      std::span(snapshot.ram).subspan(std::min<std::size_t>(snapshot.ram.size(), Memory::ram_size));
  if (std::any_of(extra.begin(), extra.end(), [](Byte byte) { return byte != 0; })) {
    return Fault{"this snapshot uses more than 128K of RAM, which is not supported"};
  }
  snapshot.ram.resize(Memory::ram_size);
  return snapshot;
}

std::optional<Image> program_started_by(const SnapshotFile& snapshot) {
  if (snapshot.word(sna::pc) != sna::start_program ||
      (snapshot.header[sna::mode_and_roms] & GateArray::hide_lower_rom) != 0) {
    return std::nullopt;
  }
  // The firmware's own memory and the screen do not outlast the start.
  const auto part = [&](Address first, Address end) {
    return Segment{first, {snapshot.ram.begin() + first, snapshot.ram.begin() + end}};
  };
  return Image{{part(0x0040, 0xB100), part(0xBE00, 0xBEFD), part(0x10000, Memory::ram_size)},
               snapshot.word(sna::hl)};
}

bool start_alike(const Image& from, const Image& to) {
  if (!from.bytecode.has_value() && !to.bytecode.has_value()) {
    return true;
  }
  const auto* first = std::any_cast<SnapshotFile>(&from.bytecode);
  const auto* second = std::any_cast<SnapshotFile>(&to.bytecode);
  if (first == nullptr || second == nullptr || first->header != second->header) {
    return false;
  }
  std::vector<Byte> ram = first->ram;
  // Such a start loads only parts of the segments.
  if (!program_started_by(*first)) {
    for (const Segment& segment : to.segments) {
      Change{segment.address, {}, segment.bytes}.put_in_rom(ram);
    }
  }
  return ram == second->ram;
}

void load_snapshot(Board& board, const SnapshotFile& snapshot) {
  std::copy(snapshot.ram.begin(), snapshot.ram.end(), board.memory.ram().begin());
  load_cpu(board.cpu, snapshot);
  load_video(board, snapshot);
  board.ppi.write(Ppi::control, snapshot.header[sna::ppi_ports + Ppi::control] | 0x80);
  for (const Ppi::Port port : {Ppi::a, Ppi::b, Ppi::c}) {
    board.ppi.write(port, snapshot.header[sna::ppi_ports + port]);
  }
  for (int number = 0; number < Psg::register_count; ++number) {
    board.set_sound(number, snapshot.header[sna::psg_registers + number]);
  }
  board.psg.drive(Psg::Function::select, snapshot.header[sna::selected_psg_register]);
  board.catch_up();
}

}  // namespace byteyard::emu::cpc
