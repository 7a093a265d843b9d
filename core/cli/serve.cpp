#include "core/cli/serve.h"

#include <fmt/format.h>
#include <httplib.h>

#include <filesystem>
#include <map>

#include "core/cli/actions.h"
#include "core/cli/folder_storage.h"
#include "core/cli/output.h"
#include "core/source/path.h"

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace byteyard::cli {
namespace {

namespace fs = std::filesystem;

constexpr int ports_to_try = 10;
constexpr int not_found = 404;
// A browser keeps connections open, and each holds a thread.
constexpr std::size_t thread_count = 32;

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

const char* content_type(const std::string& path) {
  static const std::map<std::string, const char*> types = {
      {".css", "text/css; charset=utf-8"},
      {".gif", "image/gif"},
      {".html", "text/html; charset=utf-8"},
      {".ico", "image/x-icon"},
      {".jpg", "image/jpeg"},
      {".js", "text/javascript; charset=utf-8"},
      {".json", "application/json"},
      {".map", "application/json"},
      {".md", "text/plain; charset=utf-8"},
      {".mjs", "text/javascript; charset=utf-8"},
      {".png", "image/png"},
      {".svg", "image/svg+xml"},
      {".ttf", "font/ttf"},
      {".txt", "text/plain; charset=utf-8"},
      {".wasm", "application/wasm"},
      {".webmanifest", "application/manifest+json"},
      {".webp", "image/webp"},
      {".woff", "font/woff"},
      {".woff2", "font/woff2"},
      {".xml", "application/xml"},
  };
  const auto found = types.find(extension_of(path));
  return found == types.end() ? "application/octet-stream" : found->second;
}

// Through a provider, since the library would compress a plain body afresh for each request.
void send_file(Bytes bytes, const char* type, httplib::Response& response) {
  const std::size_t size = bytes.size();
  if (size == 0) {
    response.set_content("", type);
    return;
  }
  response.set_content_provider(
      size, type,
      [bytes = std::move(bytes)](std::size_t offset, std::size_t length, httplib::DataSink& sink) {
        return offset < bytes.size() &&
               sink.write(reinterpret_cast<const char*>(bytes.data()) + offset,
                          std::min(length, bytes.size() - offset));
      });
}

void answer(const FolderStorage& site, const httplib::Request& request,
            httplib::Response& response) {
  const std::string path = request.path + (request.path.ends_with('/') ? "index.html" : "");
  const bool is_plain = path.find('\0') == std::string::npos;
  if (std::optional<Bytes> bytes = is_plain ? site.read(path) : std::nullopt) {
    send_file(std::move(*bytes), content_type(path), response);
  } else if (is_plain && site.read(path + "/index.html")) {
    // A page's relative addresses work only from below its folder.
    response.set_redirect(fmt::format("./{}/", fs::path(path).filename().string()));
  } else {
    response.status = not_found;
    response.set_content("Not found\n", "text/plain");
  }
}

int bind_port(httplib::Server& server, const Arguments& arguments) {
  // The library's own options would let two servers share a port.
  server.set_socket_options([](socket_t socket) {
    const int yes = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof(yes));
  });
  const int first = arguments.port.value_or(usual_port);
  if (first == 0) {
    if (const int port = server.bind_to_any_port(arguments.host); port > 0) {
      return port;
    }
  } else {
    for (int port = first; port < first + (arguments.port ? 1 : ports_to_try); ++port) {
      if (server.bind_to_port(arguments.host, port)) {
        return port;
      }
    }
  }
  throw UsageError(fmt::format("cannot listen on port {} of {}; choose another --port or --host",
                               first, arguments.host));
}

}  // namespace

ExitCode serve(const Arguments& arguments) {
  const FolderStorage site(find_site(arguments.site_folder));
  httplib::Server server;
  server.new_task_queue = [] { return new httplib::ThreadPool(thread_count); };
  server.set_payload_max_length(0);
  server.set_tcp_nodelay(true);
  // Pages of other origins load the demos from here.
  server.set_default_headers({{"Access-Control-Allow-Origin", "*"},
                              {"Cache-Control", "no-cache"},
                              {"X-Content-Type-Options", "nosniff"}});
  server.Get(".*", [&](const httplib::Request& request, httplib::Response& response) {
    answer(site, request, response);
  });
  const int port = bind_port(server, arguments);
  const bool is_ipv6 = arguments.host.find(':') != std::string::npos;
  print_now(stdout, fmt::format("The playground is at http://{}:{}/ until Ctrl+C.\n",
                                is_ipv6 ? "[" + arguments.host + "]" : arguments.host, port));
  if (!server.listen_after_bind()) {
    throw UsageError("the server cannot accept connections");
  }
  return ExitCode::success;
}

}  // namespace byteyard::cli
