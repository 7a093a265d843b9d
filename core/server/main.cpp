// What `byteyard serve` hands over to. It is an executable of its own because the HTTP library
// brings OpenSSL, whose loading would double the time of every short build.

#include <fmt/format.h>
#include <httplib.h>

#include <csignal>
#include <filesystem>
#include <map>
#include <thread>

#include "core/host/folder_storage.h"
#include "core/server/project_routes.h"
#include "core/server/secret.h"
#include "core/source/files.h"
#include "core/source/path.h"

namespace byteyard::server {
namespace {

namespace fs = std::filesystem;
using host::FolderStorage;

constexpr int not_found = 404;
// A browser keeps connections open, and each holds a thread.
constexpr std::size_t thread_count = 32;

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
  // Pages of other origins load the demos from here.
  response.set_header("Access-Control-Allow-Origin", "*");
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

// Port 0 is any that is free.
int bind_port(httplib::Server& server, const std::string& host, int first, int last) {
  // The library's own options would let two servers share a port.
  server.set_socket_options([](socket_t socket) {
    const int yes = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof(yes));
  });
  if (first == 0) {
    if (const int port = server.bind_to_any_port(host); port > 0) {
      return port;
    }
  } else {
    for (int port = first; port <= last; ++port) {
      if (server.bind_to_port(host, port)) {
        return port;
      }
    }
  }
  throw std::runtime_error(
      fmt::format("cannot listen on port {} of {}; choose another --port or --host", first, host));
}

// Ctrl+C must leave no half of a file. Call this before any other thread starts.
void end_between_changes(ServedFolder& folder) {
  sigset_t endings;
  sigemptyset(&endings);
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    // As under nohup.
    const bool is_ignored = std::signal(number, SIG_IGN) == SIG_IGN;
    if (!is_ignored) {
      std::signal(number, SIG_DFL);
      sigaddset(&endings, number);
    }
  }
  pthread_sigmask(SIG_BLOCK, &endings, nullptr);
  std::thread([endings, &folder] {
    int number = 0;
    sigwait(&endings, &number);
    folder.close();
    pthread_sigmask(SIG_UNBLOCK, &endings, nullptr);
    std::raise(number);
  }).detach();
}

// The words are its folder, its main file unless the manifest names that, and its settings as JSON.
// Then come the name and the place of each include folder that is outside.
ServedProject project_of(std::span<const std::string> words) {
  std::map<std::string, fs::path> included;
  for (std::size_t index = 3; index + 1 < words.size(); index += 2) {
    included[words[index]] = words[index + 1];
  }
  return {ServedFolder(words[0], included), words[2], secret_of(words[0] + "//" + words[1])};
}

// `project` may be null.
void serve(const FolderStorage& site, const std::string& host, int first_port, int last_port,
           ServedProject* project) {
  httplib::Server server;
  server.new_task_queue = [] { return new httplib::ThreadPool(thread_count); };
  server.set_payload_max_length(0);
  server.set_tcp_nodelay(true);
  server.set_default_headers(
      {{"Cache-Control", "no-cache"}, {"X-Content-Type-Options", "nosniff"}});
  if (project != nullptr) {
    if (!is_loopback(host)) {
      throw std::runtime_error("a project is served only to this computer; leave out --host");
    }
    end_between_changes(project->folder);
    add_project_routes(server, *project);
  }
  server.Get(".*", [&](const httplib::Request& request, httplib::Response& response) {
    answer(site, request, response);
  });
  const int port = bind_port(server, host, first_port, last_port);
  const bool is_ipv6 = host.find(':') != std::string::npos;
  const std::string address = fmt::format("http://{}:{}/", is_ipv6 ? "[" + host + "]" : host, port);
  if (project != nullptr) {
    fmt::print("The project is at {}#disk={} until Ctrl+C.\n", address, project->secret);
  } else {
    fmt::print("The playground is at {} until Ctrl+C.\n", address);
  }
  std::fflush(stdout);
  if (!server.listen_after_bind()) {
    throw std::runtime_error("the server cannot accept connections");
  }
}

// The words are the site's folder, the host, the first and last port to try, and any project's.
void serve(std::span<const std::string> words) {
  constexpr std::size_t site_words = 4;
  constexpr std::size_t least_project_words = 3;
  const auto serve_with = [&](ServedProject* project) {
    serve(FolderStorage(words[0]), words[1], std::stoi(words[2]), std::stoi(words[3]), project);
  };
  if (words.size() == site_words) {
    serve_with(nullptr);
  } else if (words.size() >= site_words + least_project_words) {
    ServedProject project = project_of(words.subspan(site_words));
    serve_with(&project);
  } else {
    throw std::runtime_error("this is a part of `byteyard serve`; run that");
  }
}

}  // namespace
}  // namespace byteyard::server

int main(int count, char** words) {
  try {
    byteyard::server::serve(std::vector<std::string>(words + 1, words + count));
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "byteyard: error: %s\n", error.what());
    return 2;
  }
}
