#include "emu/cpc/views.h"

#include <fmt/format.h>

#include <algorithm>

#include "emu/cpc/colours.h"
#include "emu/cpc/cpc.h"
#include "emu/cpc/firmware/call.h"

namespace byteyard::emu::cpc {
namespace {

VideoView palette_view(const GateArray& gate_array) {
  VideoView view;
  view.resize(GateArray::border_pen + 1, 1);
  view.facts.push_back({"Mode", std::to_string(gate_array.configuration() & GateArray::mode_bits)});
  for (int pen = 0; pen <= GateArray::border_pen; ++pen) {
    const Byte colour = gate_array.colour(pen);
    const auto ink = std::find(hardware_colours.begin(), hardware_colours.end(), colour);
    view.at(pen, 0) = palette[colour];
    view.facts.push_back({pen == GateArray::border_pen ? "Border" : fmt::format("Pen {}", pen),
                          fmt::format("ink {} (#{:02X})", ink - hardware_colours.begin(),
                                      GateArray::set_colour | colour)});
  }
  return view;
}

VideoView crtc_view(const Crtc& crtc) {
  constexpr std::string_view names[] = {
      "Horizontal total", "Horizontal displayed", "HSYNC position", "Sync widths", "Vertical total",
      "Vertical adjust",  "Vertical displayed",   "VSYNC position", "Interlace",   "Last raster",
      "Cursor start",     "Cursor end",           "Start high",     "Start low"};
  VideoView view;
  int number = 0;
  for (const std::string_view name : names) {
    view.facts.push_back({fmt::format("R{} {}", number, name), std::to_string(crtc.get(number))});
    ++number;
  }
  view.facts.push_back({"Address now", fmt::format("#{:04X}", crtc.address())});
  view.facts.push_back({"Raster now", std::to_string(crtc.raster())});
  return view;
}

}  // namespace

std::vector<std::string_view> view_names() {
  return {"Palette", "CRTC"};
}

VideoView make_view(const Video& video, std::string_view name) {
  return name == "CRTC" ? crtc_view(video.crtc) : palette_view(video.gate_array);
}

std::vector<HardwareName> hardware_names() {
  using namespace firmware;
  std::vector<HardwareName> names = {
      {"GATE_ARRAY", 0x7F00, "Port: pens, colours, mode and paging"},
      {"CRTC_SELECT", 0xBC00, "Port: chooses a register of the CRTC"},
      {"CRTC_WRITE", 0xBD00, "Port: writes the chosen register"},
      {"PPI_A", 0xF400, "Port: the sound chip's data"},
      {"PPI_B", 0xF500, "Port: bit 0 is VSYNC"},
      {"PPI_C", 0xF600, "Port: the sound chip's function, and the keyboard line"},
      {"PPI_CONTROL", 0xF700, "Port: the directions of the PPI's ports"}};
  for (const auto pack :
       {key_entries(), text_entries(), graphics_entries(), screen_entries(), kernel_entries(),
        command_entries(), sound_entries(), disc_entries(), machine_entries()}) {
    for (const Entry& entry : pack) {
      std::string name(entry.name);
      std::replace(name.begin(), name.end(), ' ', '_');
      names.push_back({std::move(name), entry.address,
                       entry.routine != nullptr ? "Firmware call" : "Firmware call, not emulated"});
    }
  }
  return names;
}

}  // namespace byteyard::emu::cpc
