#include "emu/snes/ppu/ppu.h"

#include "emu/snes/b_bus.h"
#include "tests/emu/snes/fixture.h"

namespace byteyard::emu::snes {
namespace {

using namespace b_bus;

// Colours 1, 2 and 3 are red, green and blue, and BG1's map is at $4000.
class PpuTest : public testing::Test {
 protected:
  static constexpr Word bg1_map = 0x4000;
  static constexpr Word bg3_map = 0x5000;

  PpuTest() {
    write(vmain, {0x80});
    write(cgdata, {0, 0, 0x1F, 0, 0xE0, 0x03, 0, 0x7C});
    write(bg1sc, {bg1_map >> 8});
    write(bg3sc, {bg3_map >> 8});
    write(inidisp, {15});
    write(tm, {1});
  }

  void write(Byte port, const Bytes& values) {
    for (const Byte value : values) {
      ppu->write(port, value, beam);
    }
  }

  void write_vram(Word address, Word value) {
    ppu->write(vmaddl, address, beam);
    ppu->write(vmaddh, address >> 8, beam);
    ppu->write(vmdatal, value, beam);
    ppu->write(vmdatah, value >> 8, beam);
  }

  // Every row of a 16-colour tile gets these two low planes.
  void fill_tile(int tile, Byte plane_0, Byte plane_1) {
    for (int row = 0; row < 8; ++row) {
      write_vram(tile * 16 + row, join(plane_1, plane_0));
    }
  }

  // BG1 starts with a wide tile: red and green half-pixels in turn, then blue ones.
  void set_up_hires(Byte mode) {
    write(bgmode, {mode});
    write(ts, {1});
    fill_tile(2, 0xAA, 0x55);
    fill_tile(3, 0xFF, 0xFF);
    write_vram(bg1_map, 2);
  }

  void draw() {
    ppu->draw_still();
    picture = ppu->frame().show(pixels);
  }

  Pixel pixel(int x, int y = 0) const { return picture.pixels[y * picture.width + x]; }

  std::unique_ptr<Ppu> ppu = std::make_unique<Ppu>();
  Beam beam{.line = 230, .in_vblank = true};
  std::vector<Pixel> pixels;
  Picture picture;
};

TEST_F(PpuTest, AnOrdinaryFrameStartsAtTheBackgroundsSecondRow) {
  write(bgmode, {1});
  write_vram(bg1_map, 1);
  write_vram(16 + 1, 0x0080);
  draw();
  EXPECT_EQ(picture.width, 256);
  EXPECT_EQ(picture.height, 224);
  EXPECT_DOUBLE_EQ(picture.pixel_aspect, 8.0 / 7);
  EXPECT_EQ(pixel(0, 0), red);
  EXPECT_EQ(pixel(0, 1), black);
}

TEST_F(PpuTest, OverscanShowsTheMiddleOfItsLines) {
  write(bgmode, {1});
  write(setini, {0x04});
  fill_tile(1, 0xFF, 0);
  write_vram(bg1_map + 28 * 32, 1);  // Lines 224 to 231.
  draw();
  EXPECT_EQ(picture.height, 224);
  EXPECT_EQ(pixel(0, 215), black);
  EXPECT_EQ(pixel(0, 216), red);
  EXPECT_EQ(pixel(0, 223), red);
}

TEST_F(PpuTest, BrightnessScalesInSixteenthsAndBlankingIsBlack) {
  write(cgadd, {0});
  write(cgdata, {0x1F, 0x02});  // Full red and half green.
  for (const auto& [setting, expected] : std::vector<std::pair<Byte, Pixel>>{
           {15, {255, 132, 0}}, {7, {127, 66, 0}}, {1, {31, 16, 0}}, {0, black}, {0x8F, black}}) {
    write(inidisp, {setting});
    draw();
    EXPECT_EQ(pixel(9, 9), expected) << int{setting};
  }
}

TEST_F(PpuTest, Mode5HasHalfPixelsAndWideTiles) {
  set_up_hires(5);
  draw();
  EXPECT_EQ(picture.width, 512);
  EXPECT_EQ(picture.height, 224);
  EXPECT_DOUBLE_EQ(picture.pixel_aspect, 4.0 / 7);
  EXPECT_EQ(pixel(0), red);
  EXPECT_EQ(pixel(1), green);
  EXPECT_EQ(pixel(8), blue);
  EXPECT_EQ(pixel(15), blue);
  EXPECT_EQ(pixel(16), black);
}

TEST_F(PpuTest, Mode5TakesLeftHalvesFromTheSubScreen) {
  set_up_hires(5);
  write(ts, {0});
  draw();
  EXPECT_EQ(pixel(0), black);
  EXPECT_EQ(pixel(1), green);
}

TEST_F(PpuTest, Mode5ScrollsByWholePixels) {
  set_up_hires(5);
  write(bg1hofs, {3, 0});
  draw();
  EXPECT_EQ(pixel(1), green);
  EXPECT_EQ(pixel(2), blue);
}

TEST_F(PpuTest, InterlacedMode5HasARowForEachOf448Lines) {
  set_up_hires(5);
  write(setini, {0x01});
  write_vram(2 * 16 + 3, 0xFFFF);
  draw();
  EXPECT_EQ(picture.height, 448);
  EXPECT_DOUBLE_EQ(picture.pixel_aspect, 8.0 / 7);
  EXPECT_EQ(pixel(0, 0), red);
  EXPECT_EQ(pixel(0, 1), blue);
  EXPECT_EQ(pixel(0, 5), red);
  EXPECT_EQ(pixel(0, 6), black);
}

TEST_F(PpuTest, Mode6ScrollsEachStripByBg3sMap) {
  set_up_hires(6);
  write_vram(bg1_map + 4 * 32 + 2, 2);
  write_vram(bg3_map, 0x2000 | (256 - 8));    // The second strip shows the first tile again.
  write_vram(bg3_map + 32 + 1, 0x2000 | 32);  // The third shows the fifth row.
  draw();
  for (const int strip : {0, 16, 32}) {
    EXPECT_EQ(pixel(strip), red) << strip;
    EXPECT_EQ(pixel(strip + 1), green) << strip;
    EXPECT_EQ(pixel(strip + 15), blue) << strip;
  }
  EXPECT_EQ(pixel(48), black);
}

TEST_F(PpuTest, InHiResALeftHalfBlendsAsThePixelBeforeItDid) {
  set_up_hires(5);
  write(coldata, {0x9F});
  write(cgadsub, {0x01});
  draw();
  EXPECT_EQ(pixel(2), (Pixel{255, 0, 255}));
  EXPECT_EQ(pixel(16), blue);  // The backdrop does not blend, but this follows a pixel of BG1.
  EXPECT_EQ(pixel(18), black);
}

TEST_F(PpuTest, AWindowHidesALayerBetweenItsEdges) {
  write(bgmode, {1});
  fill_tile(0, 0xFF, 0);
  write(wh0, {10});
  write(wh1, {20});
  write(w12sel, {0x02});
  write(tmw, {1});
  draw();
  EXPECT_EQ((std::vector{pixel(9), pixel(10), pixel(20), pixel(21)}),
            (std::vector{red, black, black, red}));
}

TEST_F(PpuTest, OnlyThe32FirstSpritesOnALineAreDrawn) {
  fill_tile(1, 0x80, 0);
  write(cgadd, {129});
  write(cgdata, {0x1F, 0});
  write(tm, {0x10});
  for (Byte sprite = 0; sprite < 128; ++sprite) {
    write(oamdata, {sprite, static_cast<Byte>(sprite <= 32 ? 50 : 240), 1, 0});
  }
  draw();
  EXPECT_EQ(pixel(31, 49), black);
  EXPECT_EQ(pixel(31, 50), red);
  EXPECT_EQ(pixel(32, 50), black);
  EXPECT_EQ(ppu->read(stat77, beam, 0) & 0xC0, 0x40);
}

TEST_F(PpuTest, VramTakesNoWritesWhileThePictureIsDrawn) {
  beam = {.line = 100};
  write_vram(5, 0x1234);
  EXPECT_EQ(ppu->memory().vram[5], 0);
  write(inidisp, {0x80});
  write_vram(5, 0x1234);
  EXPECT_EQ(ppu->memory().vram[5], 0x1234);
}

}  // namespace
}  // namespace byteyard::emu::snes
