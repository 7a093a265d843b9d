#include <httplib.h>

#include "tests/core/cli/background.h"

namespace byteyard::cli {
namespace {

using testing::HasSubstr;

class Serve : public Background {
 protected:
  void start() {
    write("site/index.html", "page");
    launch("serve --port 0 --site site");
    const std::string address = next_line();
    ASSERT_THAT(address, HasSubstr("http://127.0.0.1:"));
    port_ = std::stoi(address.substr(address.rfind(':') + 1));
  }

  httplib::Response get(const std::string& path) const {
    httplib::Client client("127.0.0.1", port_);
    client.set_url_encode(false);
    const httplib::Result result = client.Get(path);
    return result ? *result : httplib::Response();
  }

  int port() const { return port_; }

 private:
  int port_ = 0;
};

TEST_F(Serve, GivesFilesWithTheirTypes) {
  write("site/core.wasm", std::string("\0asm", 4));
  write("site/app.webmanifest", "");
  write("site/docs/index.html", "manual");
  ASSERT_NO_FATAL_FAILURE(start());
  EXPECT_EQ(get("/?x=1").body, "page");
  EXPECT_EQ(get("/core.wasm").body, std::string("\0asm", 4));
  EXPECT_EQ(get("/core.wasm").get_header_value("Content-Type"), "application/wasm");
  EXPECT_EQ(get("/app.webmanifest").get_header_value("Content-Type"), "application/manifest+json");
  EXPECT_EQ(get("/docs").get_header_value("Location"), "./docs/");
  EXPECT_EQ(get("/docs/").body, "manual");
  EXPECT_EQ(get("/absent").status, 404);
  EXPECT_EQ(get("/core.wasm").get_header_value("Access-Control-Allow-Origin"), "*");
}

TEST_F(Serve, GivesNothingOutsideTheSite) {
  write("private/index.html", "private");
  ASSERT_NO_FATAL_FAILURE(start());
  ASSERT_EQ(shell("ln -s ../private site/folder && ln -s ../private/index.html site/file"), 0);
  for (const char* path : {"/../private/", "/%2e%2e/private/index.html", "/folder/", "/file"}) {
    EXPECT_EQ(get(path).status, 404) << path;
  }
  EXPECT_EQ(get("/" + path_of("private/index.html").string()).status, 404);
}

TEST_F(Serve, SaysWhenThePortIsTaken) {
  ASSERT_NO_FATAL_FAILURE(start());
  EXPECT_EQ(byteyard("serve --site site --port " + std::to_string(port())), 2);
  EXPECT_THAT(read("stderr"), HasSubstr("cannot listen"));
}

TEST_F(Serve, SaysWhenThereIsNoSite) {
  EXPECT_EQ(shell("mkdir bin && cp '" EXECUTABLE "' bin && bin/byteyard serve --port 0"), 2);
  EXPECT_THAT(read("stderr"), HasSubstr("there is no site in"));
  EXPECT_EQ(byteyard("serve --port 0 --site bin"), 2);
  EXPECT_THAT(read("stderr"), HasSubstr("no index.html"));
}

}  // namespace
}  // namespace byteyard::cli
