#include <zip.h>
#include <zlib.h>

#include <map>

#include "core/project/packing/base64.h"
#include "tests/core/cli/fixture.h"

namespace byteyard::cli {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

// As another tool would make it, quoted for the shell.
std::string link_of(const std::string& json) {
  uLongf size = compressBound(json.size());
  std::string packed(size, '\0');
  compress(reinterpret_cast<Bytef*>(packed.data()), &size,
           reinterpret_cast<const Bytef*>(json.data()), json.size());
  // Without zlib's header and checksum.
  return "'#p=" + project::to_base64_url(packed.substr(2, size - 6)) + "'";
}

std::string link_with(const std::string& language, const std::string& files) {
  return link_of(R"({"v": 1, "later": [], "language": ")" + language +
                 R"(", "main": "main", "files": {)" + files + "}}");
}

std::string agon_link(const std::string& source) {
  return link_with("bsimple",
                   R"("main": {"base64": ")" + project::to_base64(agon_imports + source) + R"("})");
}

class Projects : public CommandLine {
 protected:
  void write_zip(const std::map<std::string, std::string>& files) {
    zipFile zip = zipOpen(path_of("a.zip").c_str(), APPEND_STATUS_CREATE);
    for (const auto& [name, content] : files) {
      zipOpenNewFileInZip(zip, name.c_str(), nullptr, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                          Z_BEST_SPEED);
      zipWriteInFileInZip(zip, content.data(), content.size());
      zipCloseFileInZip(zip);
    }
    zipClose(zip, nullptr);
  }

  std::string refusal(const std::string& arguments) {
    EXPECT_EQ(byteyard(arguments), 2);
    return read("stderr");
  }
};

TEST(Base64, MatchesTheStandardAtEveryLength) {
  const std::map<std::string, std::string> pairs = {
      {"", ""}, {"B", "Qg=="}, {"By", "Qnk="}, {"Byt", "Qnl0"}, {"\xFB\xFF\xFE!", "+//+IQ=="}};
  for (const auto& [bytes, digits] : pairs) {
    EXPECT_EQ(project::to_base64(bytes), digits);
    EXPECT_EQ(project::from_base64(digits), bytes);
    EXPECT_EQ(project::from_base64(project::to_base64_url(bytes)), bytes);
  }
  EXPECT_EQ(project::from_base64("Qn*0"), std::nullopt);
}

TEST_F(Projects, LinkHoldsAllThatTheBuildReads) {
  write("p/game/main.asm", "include \"../common/a.inc\"\ninclude \"b.inc\"\n");
  write("p/common/a.inc", "incbin \"data.bin\"\n");
  write("p/common/data.bin", std::string("\0\xFF", 2));
  write("library/b.inc", "db 3 ; caf\xE9\n");
  ASSERT_EQ(byteyard("link p/game/main.asm --lang basm -I library --site https://a.test/b >a.link"),
            0);
  EXPECT_THAT(read("a.link"), StartsWith("https://a.test/b/index.html#p="));
  shell("rm -r p library");
  EXPECT_EQ(byteyard("build \"$(cat a.link)\" -o one.bin"), 0);
  EXPECT_EQ(read("one.bin"), std::string("\0\xFF\3", 3));
  EXPECT_EQ(byteyard("build a.link -o two.bin"), 0);
  EXPECT_EQ(read("two.bin"), read("one.bin"));
}

TEST_F(Projects, TheCommandLinesMachineComesBeforeALinks) {
  const std::string link = link_of(
      R"({"v": 1, "language": "baslike", "machine": "cpc", "main": "m", "files": {"m": "PRN a"}})");
  EXPECT_THAT(refusal("run " + link), HasSubstr("machine 'cpc'; choose from: baslike"));
  EXPECT_EQ(byteyard("link --machine baslike " + link + " >a.link"), 0);
  EXPECT_EQ(byteyard("run a.link"), 0);
}

TEST_F(Projects, ALinkKeepsItsIncludeFoldersAndDefinitions) {
  const std::string link = link_of(R"({"v": 1, "language": "basm", "main": "m",
    "include": ["lib"], "define": ["FIRST=65"],
    "files": {"m": "db FIRST\ninclude \"part\"", "lib/part": "db 33"}})");
  ASSERT_EQ(byteyard("link " + link + " >a.link"), 0);
  EXPECT_EQ(byteyard("build a.link -o own.bin"), 0);
  EXPECT_EQ(byteyard("build a.link -D FIRST=66 -o given.bin"), 0);
  EXPECT_EQ(read("own.bin") + read("given.bin"), "A!B!");
}

TEST_F(Projects, LinkCarriesArgumentsAndAddedFiles) {
  write("p/a.bs",
        agon_imports + R"(main(count, words) { putc(fgetc(fopen([ *words -> 0 ], "r"))); })");
  write("p/card.txt", "C");
  ASSERT_EQ(byteyard("link p/a.bs --add p/card.txt -- card.txt >a.link"), 0);
  EXPECT_EQ(byteyard("run a.link"), 0);
  EXPECT_EQ(read("stdout"), "C");
}

TEST_F(Projects, LinkOfABrokenProgramSaysSo) {
  write("a.b", "JMP NOWHERE");
  EXPECT_EQ(byteyard("link a.b"), 1);
  EXPECT_THAT(read("stdout"), HasSubstr("#p="));
  write("part.inc", "nop");
  write("a.asm", "include \"" + path_of("part.inc").string() + "\"");
  EXPECT_THAT(refusal("link a.asm --lang basm"), HasSubstr("absolute path"));
}

TEST_F(Projects, LinkIsTested) {
  EXPECT_EQ(byteyard("test " + link_with("baslike", R"-("main": "PRN a (=> prints OUT: a)")-")), 0);
  EXPECT_EQ(byteyard("test --update " + link_with("baslike", R"-("main": "PRN a (=> prints)")-")),
            1);
  EXPECT_FALSE(exists("main"));
}

TEST_F(Projects, ProjectReadsNothingOfTheHost) {
  write("host.inc", "nop");
  for (const std::string& path : {std::string("host.inc"), path_of("host.inc").string()}) {
    const std::string link = link_with("basm", R"("main": "include \")" + path + R"(\"")");
    EXPECT_EQ(byteyard("build -I . " + link), 1);
    EXPECT_THAT(read("stderr"), HasSubstr("cannot find"));
  }
  EXPECT_EQ(byteyard("run " +
                     agon_link(R"(main() { if fopen("host.inc", "r") == 0 { puts("none"); } })")),
            0);
  EXPECT_EQ(read("stdout"), "none");
}

TEST_F(Projects, ProjectWritesNothingToTheHost) {
  EXPECT_EQ(byteyard("build " + link_with("basm", R"("main": "nop\nsave \"saved\", 0, 1")")), 0);
  EXPECT_THAT(read("stderr"), HasSubstr("'saved' was not written"));
  EXPECT_FALSE(exists("saved"));
  EXPECT_EQ(byteyard("run " + agon_link(R"(main() {
      fclose(fopen("made", "w"));
      if fopen("made", "r") { puts("kept"); } })")),
            0);
  EXPECT_EQ(read("stdout"), "kept");
  EXPECT_FALSE(exists("made"));
}

TEST_F(Projects, BadLinksSayWhatIsWrong) {
  const std::map<std::string, std::string> cases = {
      {link_with("basm", R"("main": "nop")").substr(0, 30) + "'", "cut short"},
      {"'http://a.test/#example=hello'", "only a link with '#p='"},
      {link_of(R"({"v": 2})"), "version 2"},
      {link_of("[]"), "no JSON object"},
      {link_of(std::string(17 << 20, ' ')), "more than 16 MiB"},
      {link_with("basm", R"("other": "")"), "not among its files"},
      {link_with("basm", R"("main": 5)"), "neither text nor base64"},
      {link_with("basm", R"("main": "", "a/../b": "")"), "leads outside"},
      {link_with("basm", R"("main": "", "C:\\b": "")"), "leads outside"},
      {link_with("basm", R"("main": "", "main/b": "")"), "both a file and a folder"},
      {link_with("basm", R"("main": "", "byteyard.json": "")"), "reserved"},
      {link_with("cobol", R"("main": "")"), "'cobol' is not supported"}};
  for (const auto& [link, message] : cases) {
    EXPECT_THAT(refusal("run " + link), HasSubstr(message));
  }
}

TEST_F(Projects, ZipFollowsItsManifest) {
  write_zip({{"p/byteyard.json", R"({"v": 1, "language": "baslike", "main": "second.txt"})"},
             {"p/main.b", "PRN first"},
             {"p/second.txt", "PRN second (=> prints OUT: second)"},
             {"__MACOSX/p/._main.b", ""}});
  EXPECT_EQ(byteyard("run a.zip"), 0);
  EXPECT_EQ(read("stdout"), "OUT: second\n");
  EXPECT_EQ(byteyard("test a.zip"), 0);
  EXPECT_EQ(read("stdout"), "1 passed, 0 failed\n");
}

TEST_F(Projects, ZipWithNoUsableManifestIsGuessed) {
  write_zip({{"byteyard.json", "{"},
             {"main.bs", "seven() { return '7'; }  # The likelier name, but another includes it."},
             {"start.bs", agon_imports + "include \"main.bs\"\nmain() { putc(seven()); }"}});
  EXPECT_EQ(byteyard("run a.zip"), 0);
  EXPECT_EQ(read("stdout"), "7");
  EXPECT_THAT(read("stderr"), HasSubstr("byteyard.json was not used"));
}

TEST_F(Projects, ZipsOfOtherSystemsOpen) {
  write_zip({{"main.z80", " incbin \"café\"\n incbin \"señor\"\n incbin \"が한\"\n"},
             {"caf\x82", "a"},
             {"sen\u0303or", "b"},
             {"\u304B\u3099\u1112\u1161\u11AB", "c"},
             {"Icon\r", ""}});
  EXPECT_EQ(byteyard("build a.zip -o out"), 0);
  EXPECT_EQ(read("out"), "abc");
}

// One stored entry, whose sizes and offset are all in its zip64 field.
std::string wide_zip(const std::string& content, int method) {
  const auto number = [](std::uint64_t value, int size) {
    std::string bytes;
    for (; size > 0; --size, value >>= 8) {
      bytes += static_cast<char>(value);
    }
    return bytes;
  };
  const std::string mark = number(0xFFFFFFFF, 4);
  const uLong sum = crc32(0, reinterpret_cast<const Bytef*>(content.data()), content.size());
  const std::string common = number(45, 4) + number(method, 2) + number(0, 4) + number(sum, 4) +
                             mark + mark + number(3, 2) + number(28, 2);
  const std::string tail = "a.b" + number(1, 2) + number(24, 2) + number(content.size(), 8) +
                           number(content.size(), 8) + number(0, 8);
  const std::string local = "PK\3\4" + common + tail + content;
  const std::string central = "PK\1\2" + number(45, 2) + common + number(0, 10) + mark + tail;
  return local + central + "PK\5\6" + number(0, 4) + number(1, 2) + number(1, 2) +
         number(central.size(), 4) + number(local.size(), 4) + number(0, 2);
}

TEST_F(Projects, ASmallZip64Opens) {
  write("a.zip", wide_zip("PRN wide", 0));
  EXPECT_EQ(byteyard("run a.zip"), 0);
  EXPECT_EQ(read("stdout"), "OUT: wide\n");
}

TEST_F(Projects, AnotherMethodIsNamedWithItsFile) {
  write("a.zip", wide_zip("PRN wide", Z_BZIP2ED));
  EXPECT_THAT(refusal("run a.zip"), HasSubstr("'a.b' is packed in an unusual way, with bzip2"));
}

TEST_F(Projects, PunctuationAfterALinkIsIgnored) {
  for (const char* after : {".", "),", "%29", "\u201D", "]>!?"}) {
    EXPECT_EQ(byteyard("run " + link_with("baslike", R"("main": "PRN a")") + "'" + after + "'"), 0)
        << after;
  }
}

TEST_F(Projects, BadZipsSayWhatIsWrong) {
  write_zip({{"../main.b", "PRN a"}});
  EXPECT_THAT(refusal("run a.zip"), HasSubstr("leads outside"));
  write_zip({{"notes.txt", ""}});
  EXPECT_THAT(refusal("run a.zip"), HasSubstr("cannot tell the language of 'notes.txt'"));
  write_zip({{"data", std::string(1, '\0')}});
  EXPECT_THAT(refusal("run a.zip"), HasSubstr("no source"));
  write_zip({{"main.b", std::string((128 << 20) + 1, ' ')}});
  EXPECT_THAT(refusal("run a.zip"), HasSubstr("at most 128 MiB"));
  write("a.zip", read("a.zip").substr(0, 100));
  EXPECT_THAT(refusal("run a.zip"), HasSubstr("damaged"));
}

TEST_F(Projects, FramesCutARecordingShort) {
  const std::string link = link_of(
      R"({"v": 1, "language": "baslike", "main": "m", "files": {"m": "DEF A JMP A"},
          "recording": {"end": [50, 0, 0], "inputs": []}})");
  EXPECT_EQ(byteyard("run --frames 2 --stats " + link), 0);
  EXPECT_THAT(read("stderr"), HasSubstr("frames: 2\n"));
}

TEST_F(Projects, DeepJsonIsRefusedButBracketsInTextAreNot) {
  const std::string brackets(2000, '[');
  EXPECT_EQ(byteyard("build " + link_of(R"({"v": 1, "x": )" + brackets)), 2);
  EXPECT_THAT(read("stderr"), HasSubstr("nested over 1000 deep"));
  EXPECT_EQ(byteyard("build " + link_with("baslike", R"("main": "(\")" + brackets + R"x()")x")), 0);
}

TEST_F(Projects, AFileInTwoSpellingsIsPackedOnce) {
  write("a.asm", "include once \"part.asm\"\ninclude once \"PART.ASM\"\n");
  write("part.asm", "db 65\n");
  ASSERT_EQ(byteyard("link --lang basm a.asm >a.link"), 0);
  EXPECT_EQ(byteyard("build a.link -o out"), 0);
  EXPECT_EQ(read("out"), "A");
}

}  // namespace
}  // namespace byteyard::cli
