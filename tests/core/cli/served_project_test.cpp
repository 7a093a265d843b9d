#include <httplib.h>

#include <future>
#include <nlohmann/json.hpp>

#include "tests/core/cli/background.h"

namespace byteyard::cli {
namespace {

using Json = nlohmann::json;
using testing::ElementsAre;
using testing::HasSubstr;

class ServedProject : public Background {
 protected:
  void SetUp() override {
    Background::SetUp();
    write("site/index.html", "page");
    write("game/main.b", "PRN one");
  }

  // Gives what it has printed.
  std::string start(const std::string& arguments = "game/main.b") {
    launch("serve --port 0 --site site " + arguments);
    std::string printed = lines_until("#disk=");
    const std::string mark = "#disk=";
    secret_ = printed.substr(printed.find(mark) + mark.size(), 32);
    port_ = std::stoi(printed.substr(printed.rfind(':') + 1));
    return printed;
  }

  httplib::Headers own_headers() const { return {{"Authorization", "Bearer " + secret_}}; }

  httplib::Response ask(const std::string& method, const std::string& path,
                        const httplib::Headers& headers, const std::string& body = "") const {
    httplib::Client client("127.0.0.1", port_);
    client.set_url_encode(false);
    client.set_read_timeout(120);
    httplib::Request request;
    request.method = method;
    request.path = path;
    request.headers = headers;
    request.body = body;
    const httplib::Result result = client.send(request);
    return result ? *result : httplib::Response();
  }

  httplib::Response get(const std::string& path) const {
    return ask("GET", "/disk/file?path=" + path, own_headers());
  }
  std::string stamp_of(const std::string& path) const {
    return get(path).get_header_value("Byteyard-Stamp");
  }
  int put(const std::string& path, const std::string& text, const std::string& over = "") const {
    return ask("PUT", "/disk/file?path=" + path + "&over=" + over, own_headers(), text).status;
  }
  int erase(const std::string& path, const std::string& over) const {
    return ask("DELETE", "/disk/file?path=" + path + "&over=" + over, own_headers()).status;
  }
  Json list(const std::string& sought = "[]", const std::string& after = "") const {
    return Json::parse(ask("POST", "/disk/list?after=" + after, own_headers(), sought).body);
  }

  static std::vector<std::string> paths_in(const Json& listing) {
    std::vector<std::string> paths;
    for (const Json& file : listing["files"]) {
      paths.push_back(file[0]);
    }
    return paths;
  }

  std::string refusal_of(const std::string& arguments) {
    EXPECT_EQ(byteyard("serve --port 0 --site site " + arguments), 2) << arguments;
    return read("stderr");
  }

  std::string secret_;
  int port_ = 0;
};

TEST_F(ServedProject, GivesItsFilesAndTheCommandLinesSettings) {
  write("game/main.s", "ret");
  write("game/lib/a b+c.inc", "part");
  start("game/main.s -D A=1 -D B -I game/lib --strict -- some words");
  const Json listing = list();
  EXPECT_THAT(paths_in(listing), ElementsAre("lib/a b+c.inc", "main.b", "main.s"));
  EXPECT_EQ(listing["settings"], Json::parse(R"({"language": "ez80", "main": "main.s",
    "define": ["A=1", "B"], "include": ["lib"], "strict": true, "arguments": "some words"})"));
  EXPECT_EQ(get("lib/a%20b%2Bc.inc").body, "part");
  EXPECT_EQ(get("absent").status, 410);
}

TEST_F(ServedProject, LeavesAManifestsSettingsToThePage) {
  write("game/byteyard.json", R"({"v": 1, "language": "baslike", "main": "main.b"})");
  for (const char* word : {"game", "game/main.b"}) {
    start(word);
    EXPECT_EQ(list()["settings"], Json::object()) << word;
    end();
  }
}

TEST_F(ServedProject, AnswersOnlyItsOwnPage) {
  start();
  const std::string own = "localhost:" + std::to_string(port_);
  const auto status_with = [&](httplib::Headers headers) {
    headers.merge(own_headers());
    return ask("GET", "/disk/file?path=main.b", headers).status;
  };
  EXPECT_EQ(status_with({{"Host", own}, {"Origin", "http://" + own}}), 200);
  EXPECT_EQ(status_with({{"Host", "other.test:" + std::to_string(port_)}}), 403);
  EXPECT_EQ(status_with({{"Host", "localhost.other.test"}}), 403);
  EXPECT_EQ(status_with({{"Origin", "http://other.test"}}), 403);
  EXPECT_EQ(status_with({{"Origin", "http://127.0.0.1:1"}}), 403);
  EXPECT_EQ(status_with({{"Origin", "null"}}), 403);

  const httplib::Headers wrong = {{"Authorization", "Bearer " + std::string(32, '0')}};
  for (const char* method : {"GET", "PUT", "DELETE", "OPTIONS"}) {
    EXPECT_EQ(ask(method, "/disk/file?path=main.b", {}).status, 403) << method;
    EXPECT_EQ(ask(method, "/%64isk/file?path=main.b", wrong).status, 403) << method;
  }
  EXPECT_EQ(ask("POST", "/disk/list", {}).status, 403);
  EXPECT_EQ(ask("GET", "/main.b", {}).status, 404);
}

TEST_F(ServedProject, LetsOtherOriginsLoadOnlyTheSite) {
  start();
  const char* header = "Access-Control-Allow-Origin";
  EXPECT_TRUE(ask("GET", "/", {}).has_header(header));
  EXPECT_FALSE(get("main.b").has_header(header));
  EXPECT_FALSE(ask("POST", "/disk/list", own_headers(), "[]").has_header(header));
  EXPECT_FALSE(ask("OPTIONS", "/disk/file", {}).has_header(header));
}

TEST_F(ServedProject, ReachesNothingOutsideOrHidden) {
  write("private/key", "private");
  write("game/.git/config", "private");
  write("game/.env", "private");
  ASSERT_EQ(shell("cd game && ln -s ../private out && ln -s ../private/key file && "
                  "ln -s .env shy && ln -s ../private/new nowhere && ln -s main.b alias"),
            0);
  start();
  const std::vector<std::string> paths = {"../private/key",
                                          "%2e%2e/private/key",
                                          "..%5Cprivate%5Ckey",
                                          "out/key",
                                          "out/new",
                                          "file",
                                          "shy",
                                          "nowhere",
                                          ".env",
                                          ".git/config",
                                          "a/../.env",
                                          "main.b%00",
                                          path_of("private/key").string()};
  for (const std::string& path : paths) {
    EXPECT_EQ(get(path).status, 410) << path;
    EXPECT_EQ(put(path, "changed"), 409) << path;
    EXPECT_EQ(erase(path, ""), 409) << path;
  }
  EXPECT_THAT(paths_in(list(Json(paths).dump())), ElementsAre("alias", "main.b"));
  EXPECT_EQ(read("private/key") + read("game/.env"), "privateprivate");
  EXPECT_FALSE(exists("private/new"));
}

TEST_F(ServedProject, WritesOnlyOverTheVersionThatThePageKnows) {
  start();
  const std::string first = stamp_of("main.b");
  EXPECT_EQ(put("main.b", "PRN two", first), 200);
  EXPECT_EQ(put("main.b", "PRN six", first), 412);
  EXPECT_EQ(put("main.b", "PRN six"), 412);
  EXPECT_EQ(erase("main.b", first), 412);
  EXPECT_EQ(read("game/main.b"), "PRN two");

  EXPECT_EQ(put("new/deep/file", "new"), 200);
  EXPECT_EQ(read("game/new/deep/file"), "new");
  EXPECT_EQ(put("new/deep", "a folder"), 409);
  EXPECT_EQ(erase("new/deep/file", stamp_of("new/deep/file")), 200);
  EXPECT_FALSE(exists("game/new/deep/file"));

  fs::permissions(path_of("game/main.b"), fs::perms::owner_read);
  EXPECT_EQ(put("main.b", "PRN six", stamp_of("main.b")), 409);
}

TEST_F(ServedProject, AListingWaitsForASave) {
  start();
  const std::string sought = R"(["main.b", "node_modules/part.b"])";
  const auto listing_after = [&](const std::string& saved) {
    const std::string tag = list(sought)["tag"];
    auto next = std::async(std::launch::async, [&] { return list(sought, tag); });
    EXPECT_EQ(next.wait_for(std::chrono::milliseconds(50)), std::future_status::timeout);
    save_by_renaming("game/" + saved, "PRN two");
    return next.get();
  };
  const Json changed = listing_after("main.b");
  EXPECT_EQ(changed["files"][0][2], stamp_of("main.b"));
  EXPECT_THAT(paths_in(listing_after("notes.txt")), ElementsAre("main.b", "notes.txt"));
  EXPECT_THAT(paths_in(listing_after("node_modules/Part.b")),
              ElementsAre("main.b", "node_modules/Part.b", "notes.txt"));
}

TEST_F(ServedProject, InALargeFolderWhatIsSoughtIsFollowed) {
  for (int number = 0; number < 5100; ++number) {
    write("game/many/" + std::to_string(number), "");
  }
  write("game/many/deep/part", "one");
  start();
  const std::string sought = R"(["many/deep/part"])";
  const Json first = list(sought);
  EXPECT_EQ(first["isCut"], true);
  auto next = std::async(std::launch::async, [&] { return list(sought, first["tag"]); });
  EXPECT_EQ(next.wait_for(std::chrono::milliseconds(200)), std::future_status::timeout);
  save_by_renaming("game/many/deep/part", "four");
  EXPECT_EQ(next.get()["files"].back(), Json({"many/deep/part", 4, stamp_of("many/deep/part")}));
}

TEST_F(ServedProject, AnIncludeFolderOutsideCanOnlyBeRead) {
  write("lib/part.inc", "part");
  start("game/main.b -I lib");
  EXPECT_EQ(list()["settings"]["include"], Json::array({"included-lib"}));
  EXPECT_EQ(get("included-lib/part.inc").body, "part");
  EXPECT_EQ(put("included-lib/part.inc", "x", stamp_of("included-lib/part.inc")), 409);
  EXPECT_EQ(get("included-lib/../site/index.html").status, 410);
}

TEST_F(ServedProject, NamesWhatTheBuildReadsFromOutside) {
  write("game/src/main.asm", "include \"../part.asm\"\n");
  write("game/part.asm", "nop\n");
  EXPECT_THAT(start("--lang basm game/src/main.asm"), HasSubstr("reads 'game/part.asm'"));
  end();
  EXPECT_THAT(start("--lang basm game/src/main.asm --root game"), testing::Not(HasSubstr("reads")));
  EXPECT_EQ(list()["settings"]["main"], "src/main.asm");
}

TEST_F(ServedProject, EachProjectKeepsItsOwnSecret) {
  write("other/main.b", "");
  start();
  const std::string first = secret_;
  end();
  start("other/main.b");
  EXPECT_NE(secret_, first);
  end();
  start();
  EXPECT_EQ(secret_, first);
  EXPECT_EQ(fs::status(path_of("state/byteyard/secrets")).permissions(), fs::perms::owner_all);
}

TEST_F(ServedProject, SaysWhatItCannotServe) {
  write("game/.shy.b", "");
  EXPECT_THAT(refusal_of("game"), HasSubstr("has no byteyard.json"));
  EXPECT_THAT(refusal_of("absent.b"), HasSubstr("cannot read 'absent.b'"));
  EXPECT_THAT(refusal_of("game/.shy.b"), HasSubstr("hidden"));
  EXPECT_THAT(refusal_of("game/main.b --root site"), HasSubstr("outside"));
  EXPECT_THAT(refusal_of("game/main.b -I absent"), HasSubstr("no folder 'absent'"));
  EXPECT_THAT(refusal_of("game/main.b --host 127.0.0.2"), HasSubstr("only to this computer"));
  EXPECT_THAT(refusal_of("game.zip"), HasSubstr("a source or a folder"));
  EXPECT_THAT(refusal_of("-D A"), HasSubstr("requires FILE"));
  write("game/byteyard.json", R"({"v": 1, "main": "main.b"})");
  EXPECT_THAT(refusal_of("game"), HasSubstr("names no language"));
}

}  // namespace
}  // namespace byteyard::cli
