#include "core/workbench/build.h"

#include "tests/core/assets/support.h"

namespace byteyard::assets {
namespace {

using Texts = std::map<std::string, std::string>;

const std::string two_pens = made::indexed(2, 1, [](int x, int) { return 2 + x; });

MemoryFiles files_of(const Texts& texts) {
  MemoryFiles files;
  for (const auto& [path, text] : texts) {
    files.write(path, text);
  }
  return files;
}

Build build_with(const std::string& language, const std::string& source, Texts others) {
  others["main"] = source;
  return build(language, files_of(others), {.main = "main"});
}

std::string messages_of(const Build& result) {
  std::string text;
  for (const Diagnostic& diagnostic : result.diagnostics) {
    text += render(diagnostic);
  }
  return text;
}

Bytes output_of(const Build& result) {
  EXPECT_EQ(messages_of(result), "");
  return result.executable ? result.executable->program.output : Bytes();
}

// With `{}` for the name, which is on line 2.
const Texts readers = {{"bass", "\ninsert \"{}\""},
                       {"basm", " org 0\n incbin \"{}\""},
                       {"ez80", "\n incbin \"{}\""},
                       {"bsimple", "\nincbin data, \"{}\""}};

TEST(ConvertedNames, WorkInEveryLanguageThatReadsBytes) {
  for (const auto& [language, reader] : readers) {
    const Build result =
        build_with(language, fmt::format(fmt::runtime(reader), "Art\\A.png?bitmap=index8"),
                   {{"art/a.png", two_pens}});
    EXPECT_EQ(output_of(result), (Bytes{2, 3})) << language;
    ASSERT_EQ(result.assets.size(), 1) << language;
    EXPECT_EQ(result.assets[0].file, "art/a.png");
  }
}

TEST(ConvertedNames, FailAtTheirLineWithThePixelAsData) {
  for (const auto& [language, reader] : readers) {
    const Build result =
        build_with(language, fmt::format(fmt::runtime(reader), "a.png?bitmap=index8&count=3"),
                   {{"a.png", two_pens}});
    ASSERT_EQ(result.diagnostics.size(), 1) << language;
    EXPECT_THAT(messages_of(result), StartsWith("main:2:")) << language;
    EXPECT_THAT(messages_of(result), HasSubstr("cannot convert 'a.png': the pixel at 1,0"));
    EXPECT_EQ(result.assets.at(0).conversion->pixel, (Point{1, 0}));
  }
}

TEST(ConvertedNames, GiveWayToAFileOfTheVeryName) {
  EXPECT_EQ(output_of(build_with("bass", "insert \"a.png?bitmap=index8\"",
                                 {{"a.png", two_pens}, {"a.png?bitmap=index8", "A"}})),
            Bytes{'A'});
}

TEST(ConvertedNames, FindSharedColoursFromThePicturesFolder) {
  const Texts art = {{"art/far/a.png", made::row_of({0x02FF})},
                     {"all.png", made::row_of({0x01FF, 0x02FF})}};
  const std::string source = "insert \"art/far/a.png?bitmap=index8&colours=";
  EXPECT_EQ(output_of(build_with("bass", source + "../../all.png\"", art)), Bytes{1});
  EXPECT_THAT(messages_of(build_with("bass", source + "all.png\"", art)),
              HasSubstr("cannot read 'art/far/all.png'"));
}

TEST(ConvertedNames, AreSoughtAsTheFilesThemselves) {
  const MemoryFiles files =
      files_of({{"a.png", two_pens},
                {"main", "insert \"b.wav?sample=brr\"\ninsert \"a.png?map=gb&colours=c.png\""}});
  EXPECT_THAT(build("bass", files, {.main = "main", .is_for_editor = true}).sought,
              testing::ElementsAre("a.png", "b.wav", "c.png", "main"));
}

TEST(ConvertedNames, AreNeverTakenToHaveAnAmsdosHeader) {
  // Its first 67 bytes add up to the word that follows them.
  const std::string picture =
      made::indexed(200, 1, [](int x, int) { return x == 1 || x == 67 ? 0x41 : 0; });
  EXPECT_EQ(
      output_of(build_with("basm", " org 0\n incbin \"a.png?bitmap=index8\"", {{"a.png", picture}}))
          .size(),
      200);
}

TEST(ConvertedNames, AreBoundedInALoop) {
  Cache cache([](const Request&) { return Conversion{.work = 1 << 24}; });
  const MemoryFiles files = files_of(
      {{"a.png", ""},
       {"main",
        "variable n = 0\nwhile 1 {\nevaluate m = n\ninsert \"a.png?x={m}\"\nn = n + 1\n}"}});
  const Build result = build("bass", files, {.main = "main"}, cache);
  EXPECT_THAT(messages_of(result), HasSubstr("converted too many"));
  EXPECT_LT(result.assets.size(), 40);
}

TEST(Conversions, AreKeptByContent) {
  int count = 0;
  Cache cache([&](const Request& request) {
    ++count;
    return convert(request);
  });
  const auto rebuild = [&](const std::string& name, const std::string& picture) {
    const MemoryFiles files =
        files_of({{name, picture}, {"main", "insert \"" + name + "?bitmap=index8\""}});
    return output_of(build("bass", files, {.main = "main"}, cache));
  };
  EXPECT_EQ(rebuild("a.png", two_pens), (Bytes{2, 3}));
  EXPECT_EQ(rebuild("renamed.png", two_pens), (Bytes{2, 3}));
  EXPECT_EQ(count, 1);
  EXPECT_EQ(rebuild("a.png", made::indexed(1, 1, [](int, int) { return 9; })), Bytes{9});
  EXPECT_EQ(count, 2);
}

TEST(Conversions, AreDroppedWhenUnusedAndTooLarge) {
  Cache cache([](const Request&) { return Conversion{.bytes = Bytes(Cache::roomy_bytes)}; });
  const std::weak_ptr<const Conversion> first = cache.convert({.query = "first"});
  cache.begin_build();
  const std::weak_ptr<const Conversion> second = cache.convert({.query = "second"});
  EXPECT_FALSE(first.expired());
  cache.begin_build();
  EXPECT_TRUE(first.expired());
  EXPECT_FALSE(second.expired());
}

}  // namespace
}  // namespace byteyard::assets
