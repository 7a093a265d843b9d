#include "core/cli/serve.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>

#include "core/cli/served_project.h"
#include "core/cli/usage_error.h"

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace byteyard::cli {
namespace {

namespace fs = std::filesystem;

constexpr int ports_to_try = 10;

fs::path executable_folder() {
#ifdef __APPLE__
  std::string path(PATH_MAX, '\0');
  auto size = static_cast<std::uint32_t>(path.size());
  _NSGetExecutablePath(path.data(), &size);
#else
  const std::string path = "/proc/self/exe";
#endif
  std::error_code ignored;
  return fs::canonical(path.c_str(), ignored).parent_path();
}

bool is_site(const fs::path& folder) {
  std::error_code ignored;
  return fs::is_regular_file(folder / "index.html", ignored);
}

fs::path find_site(const std::string& chosen) {
  if (!chosen.empty()) {
    if (!is_site(chosen)) {
      throw UsageError(fmt::format("there is no site in '{}': it has no index.html", chosen));
    }
    return chosen;
  }
  const fs::path above = executable_folder().parent_path();
  fs::path installed = above / "share/byteyard/site";
  fs::path in_checkout = above / "site";
  if (is_site(installed)) {
    return installed;
  }
  // Any other folder called `site` beside the executable's is the user's own.
  if (above.filename() == "build" && is_site(in_checkout)) {
    return in_checkout;
  }
  throw UsageError(
      fmt::format("there is no site in '{}', nor in a checkout's build/site; "
                  "make one with ./run build, or name its folder with --site",
                  installed.string()));
}

}  // namespace

ExitCode serve(const Arguments& arguments) {
  const std::string site = find_site(arguments.site_folder).string();
  const std::string server = (executable_folder() / "byteyard-serve").string();
  const int first = arguments.port.value_or(usual_port);
  const int last = arguments.port ? first : first + ports_to_try - 1;
  std::vector<std::string> words = {server, site, arguments.host, std::to_string(first),
                                    std::to_string(last)};
  if (!arguments.file.empty()) {
    const std::vector<std::string> project = served_project_words(arguments);
    words.insert(words.end(), project.begin(), project.end());
  }
  std::vector<char*> pointers(words.size() + 1);
  std::transform(words.begin(), words.end(), pointers.begin(),
                 [](std::string& word) { return word.data(); });
  execv(server.c_str(), pointers.data());
  throw UsageError(fmt::format("cannot start '{}': {}", server, std::strerror(errno)));
}

}  // namespace byteyard::cli
