#include "core/project/packing/link.h"
#include "tests/core/assets/makers.h"
#include "tests/core/cli/fixture.h"

namespace byteyard::cli {
namespace {

class Converting : public CommandLine {
 protected:
  void SetUp() override {
    CommandLine::SetUp();
    write("art/a.png", assets::made::row_of({0x02FF, 0x01FF}));
    write("art/all.png", assets::made::row_of({0x00FF, 0x01FF, 0x02FF}));
    write("main.asm", "arch snes.cpu\ninsert \"" + name_ + "\"\n");
  }

  const std::string name_ = "art/a.png?bitmap=index8&colours=all.png";
};

TEST_F(Converting, WritesTheBytesOrDescribesThem) {
  EXPECT_EQ(byteyard("convert '" + name_ + "' -o out.bin"), 0);
  EXPECT_EQ(read("out.bin"), "\2\1");
  EXPECT_EQ(byteyard("convert '" + name_ + "'"), 0);
  EXPECT_EQ(read("stdout"), name_ + ": 2x1 pixels; 2 bytes\n");
}

TEST_F(Converting, TellsABadPictureFromABadCommandLine) {
  EXPECT_EQ(byteyard("convert 'art/all.png?bitmap=mono' -o out.bin"), 1);
  EXPECT_THAT(read("stderr"), testing::HasSubstr("'art/all.png': the pixel at 2,0"));
  EXPECT_EQ(byteyard("convert art/a.png -o out.bin"), 2);
  EXPECT_EQ(byteyard("convert 'none.png?bitmap=mono' -o out.bin"), 2);
  EXPECT_FALSE(exists("out.bin"));
}

TEST_F(Converting, NeverWritesOverTheArt) {
  for (const std::string file : {"art/a.png", "art/all.png"}) {
    EXPECT_EQ(byteyard("convert '" + name_ + "' -o " + file), 2);
    EXPECT_EQ(byteyard("build main.asm -o " + file), 2);
    EXPECT_THAT(read(file), testing::StartsWith("\x89PNG"));
  }
}

TEST_F(Converting, PutsThePicturesThemselvesInALink) {
  ASSERT_EQ(byteyard("link main.asm > main.link"), 0);
  const std::string link = read("main.link");
  EXPECT_THAT(project::decode_link(link.substr(link.find('#'), link.find('\n') - link.find('#')))
                  .files.all(),
              testing::ElementsAre(testing::Key("art/a.png"), testing::Key("art/all.png"),
                                   testing::Key("main.asm")));
  EXPECT_EQ(byteyard("build main.link -o out.bin"), 0);
  EXPECT_EQ(read("out.bin"), "\2\1");
}

TEST_F(Converting, IsConfinedLikeAnyRead) {
  write("inner/main.asm", "arch snes.cpu\ninsert \"../art/a.png?bitmap=index8\"\n");
  EXPECT_EQ(byteyard("build inner/main.asm"), 0);
  EXPECT_EQ(byteyard("build inner/main.asm --confine"), 1);
  EXPECT_THAT(read("stderr"), testing::HasSubstr("refuses 'art/a.png'"));
}

}  // namespace
}  // namespace byteyard::cli
