// The Nintendo 64's signal and display processors, and the signal processor's sibling in SGI's O2.

#include <array>
#include <optional>

#include "core/lang/bass/architectures/generators.h"

namespace byteyard::bass {
namespace {

constexpr int cop2 = 0x12;
constexpr int lwc2 = 0x32;
constexpr int swc2 = 0x3a;

std::string vector_operation(int code, Bits vd, Bits vs, Bits vt, Bits element) {
  return pack({{6, cop2}, {1, 1}, {4, element}, {5, vt}, {5, vs}, {5, vd}, {6, code}});
}

void vector_operations(TableWriter& table, std::string_view instructions) {
  for (const auto& [mnemonic, code] : numbered(instructions)) {
    table.row(mnemonic, "v*05,v*05,v*05[e*04]", vector_operation(code, 'a', 'b', 'c', 'd'));
    table.row(mnemonic, "v*05,v*05,v*05", vector_operation(code, 'a', 'b', 'c', 0));
    table.row(mnemonic, "v*05,v*05[e*04]", vector_operation(code, 'a', 'a', 'b', 'c'));
    table.row(mnemonic, "v*05,v*05", vector_operation(code, 'a', 'a', 'b', 0));
  }
}

// The offset is written in bytes, and held in units of 2 to the power of `scale`.
void vector_transfer(TableWriter& table, const Numbered& kind, int scale) {
  for (const auto& [direction, code] : {Numbered{"l", lwc2}, Numbered{"s", swc2}}) {
    table.line(
        "{}{}v v*05[e*04],*{:02}(*05) ;{}", direction, kind.name, 7 + scale,
        pack({{6, code}, {5, 'd'}, {5, 'a'}, {5, kind.number}, {4, 'b'}, {7, {'c', scale}}}));
  }
}

void vector_unit(TableWriter& table) {
  for (const auto& [mnemonic, code] : numbered("mfc2=0 mtc2=4")) {
    table.row(mnemonic, "*05,v*05[e*04]",
              pack({{6, cop2}, {5, code}, {5, 'a'}, {5, 'b'}, {4, 'c'}, {7, 0}}));
  }
  vector_operations(table,
                    "vmulf vmulu vrndp vmulq vmudl vmudm vmudn vmudh "
                    "vmacf vmacu vrndn vmacq vmadl vmadm vmadn vmadh "
                    "vadd vsub vsut vabs vaddc vsubc vaddb vsubb "
                    "vaccb vsucb vsad vsac vsum vsar vacc vsuc "
                    "vlt veq vne vge vcl vch vcr vmrg "
                    "vand vnand vor vnor vxor vnxor v056 v057 "
                    "vextt=38 vextq vextn v073 vinst vinsq vinsn");
  table.row("vnull", "", vector_operation(0x3f, 0, 0, 0, 0));
  write_mips1(table);
}

// `widths` has one number for each operand, in bits, and a negative one for each unused stretch.
void command(TableWriter& table, std::string_view name, std::optional<int> code,
             const std::vector<int>& widths) {
  std::vector<Piece> pieces;
  if (code) {
    pieces.push_back({8, *code});
  }
  std::string operands;
  char field = 'a';
  for (const int width : widths) {
    if (width < 0) {
      pieces.push_back({-width, 0});
      continue;
    }
    operands += fmt::format("{}*{:02}", operands.empty() ? "" : ",", width);
    pieces.push_back({width, field});
    field = field == 'z' ? 'A' : static_cast<char>(field + 1);
  }
  table.row(name, operands, pack(pieces));
}

void commands(TableWriter& table, std::string_view names, const std::vector<int>& widths) {
  for (const auto& [name, code] : numbered(names)) {
    command(table, name, code, widths);
  }
}

}  // namespace

void write_rsp(TableWriter& table) {
  vector_unit(table);
  for (const auto& [mnemonic, code] : numbered("vrcp=30 vrcpl vrcph vmov vrsq vrsql vrsqh")) {
    table.row(mnemonic, "v*05[e*05],v*05[e*04]", vector_operation(code, 'a', 'b', 'c', 'd'));
  }
  table.row("vnop", "", vector_operation(0x37, 0, 0, 0, 0));
  constexpr std::array<int, 12> scales = {0, 1, 2, 3, 4, 4, 3, 3, 4, 4, 4, 4};
  for (const Numbered& kind : numbered("b s l d q r p u h f w t")) {
    vector_transfer(table, kind, scales[kind.number]);
  }
}

void write_msp(TableWriter& table) {
  vector_unit(table);
  vector_operations(table, "vsumb=30 vsacb vmulb vmulbn vmacb vmsucb vrnd vrndb");
  for (const Numbered& kind : numbered("b s l d q r p u x z h f a t")) {
    vector_transfer(table, kind, 0);
  }
}

void write_rdp(TableWriter& table) {
  commands(table, "No_Op Sync_Load=26 Sync_Pipe Sync_Tile Sync_Full", {-24, -16, -16});

  std::vector<int> edges = {1, -1, 3, 3};
  edges.insert(edges.end(), 15, 16);
  commands(table,
           "Fill_Triangle=08 Fill_ZBuffer_Triangle Texture_Triangle Texture_ZBuffer_Triangle "
           "Shade_Triangle Shade_ZBuffer_Triangle Shade_Texture_Triangle "
           "Shade_Texture_Z_Buffer_Triangle",
           edges);
  // These follow a triangle, and have no command byte.
  command(table, "Shade_Coefficients", {}, std::vector<int>(32, 16));
  command(table, "ZBuffer_Coefficients", {}, std::vector<int>(8, 16));
  std::vector<int> texture;
  for (int word = 0; word < 8; ++word) {
    texture.insert(texture.end(), {16, 16, 16, -16});
  }
  command(table, "Texture_Coefficients", {}, texture);

  commands(table, "Texture_Rectangle=24 Texture_Rectangle_Flip",
           {12, 12, -5, 3, 12, 12, 16, 16, 16, 16});
  commands(table, "Set_Key_GB=2a", {12, 12, 8, 8, 8, 8});
  commands(table, "Set_Key_R=2b", {-28, 12, 8, 8});
  commands(table, "Set_Convert=2c", {-2, 9, 9, 9, 9, 9, 9});
  commands(table, "Set_Scissor=2d", {12, 12, -6, 1, 1, 12, 12});
  commands(table, "Set_Prim_Depth=2e", {-24, 16, 16});
  commands(table, "Set_Other_Modes=2f", {56});
  commands(table, "Load_Tlut=30 Set_Tile_Size=32 Load_Block Load_Tile", {12, 12, -5, 3, 12, 12});
  commands(table, "Set_Tile=35", {3, 2, -1, 9, 9, -5, 3, 4, 1, 1, 4, 4, 1, 1, 4, 4});
  commands(table, "Fill_Rectangle=36", {12, 12, -8, 12, 12});
  commands(table, "Set_Fill_Color=37 Set_Fog_Color Set_Blend_Color Set_Env_Color=3b Set_Z_Image=3e",
           {-24, 32});
  commands(table, "Set_Prim_Color=3a", {-11, 5, 8, 32});
  commands(table, "Set_Combine_Mode=3c", {4, 5, 3, 3, 4, 5, 4, 4, 3, 3, 3, 3, 3, 3, 3, 3});
  commands(table, "Set_Texture_Image=3d Set_Color_Image=3f", {3, 2, -9, 10, 32});
}

}  // namespace byteyard::bass
