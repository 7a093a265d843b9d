#include "core/server/project_routes.h"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "core/server/secret.h"

namespace byteyard::server {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;
using Json = nlohmann::json;

enum Status {
  bad_request = 400,
  forbidden = 403,
  refused = 409,
  // Not 404, which a server with no project gives for every file.
  no_such_file = 410,
  changed_meanwhile = 412,
};

// The library would compress, and so hold back, an answer of most other types.
constexpr const char* raw_type = "application/octet-stream";
constexpr const char* stamp_header = "Byteyard-Stamp";

// The files that the build seeks are looked at far more often than the whole folder.
constexpr Clock::duration time_between_walks = 250ms;
constexpr int rests_for_a_walk = 20;
constexpr Clock::duration longest_unfelt_walk = 5ms;

void refuse(httplib::Response& response, Status status, const std::string& reason) {
  response.status = status;
  response.set_content(reason, "text/plain; charset=utf-8");
}

// Another site's name can be made to lead to this computer. The port is left open, since a tunnel
// changes it.
bool is_from_own_page(const httplib::Request& request) {
  const std::string host = request.get_header_value("Host");
  const std::size_t port = host.find_last_not_of("0123456789");
  const bool has_port = port != std::string::npos && host[port] == ':';
  return is_loopback(host.substr(0, has_port ? port : host.size())) &&
         (!request.has_header("Origin") || request.get_header_value("Origin") == "http://" + host);
}

// It changes whenever the rest of the answer does.
std::string tag_of(const ServedProject& project, const ServedFolder::Listing& listing) {
  std::string all = project.settings;
  for (const auto& [path, state] : listing.files) {
    all.append(path).append(1, '\0').append(state.stamp).append(1, '\0');
  }
  return fmt::format("{:x}", std::hash<std::string>()(all));
}

bool send_listing(const ServedProject& project, const ServedFolder::Listing& listing,
                  httplib::DataSink& sink) {
  Json files = Json::array();
  for (const auto& [path, state] : listing.files) {
    files.push_back({path, state.size, state.stamp});
  }
  const Json fields = {{"tag", tag_of(project, listing)},
                       {"name", project.folder.name()},
                       {"settings", Json::parse(project.settings)},
                       {"isCut", listing.is_cut},
                       {"files", std::move(files)}};
  const std::string text = fields.dump(-1, ' ', false, Json::error_handler_t::replace);
  const bool is_sent = sink.write(text.data(), text.size());
  sink.done();
  return is_sent;
}

// Blank space goes out meanwhile, since only writing tells that the page has gone.
bool send_next_listing(const ServedProject& project, const std::vector<std::string>& sought,
                       const std::string& known_tag, httplib::DataSink& sink) {
  const auto look = [&] {
    std::string stamps;
    for (const std::string& path : sought) {
      stamps += project.folder.state_of(path).stamp + '\n';
    }
    return stamps;
  };
  do {
    const Clock::time_point start = Clock::now();
    const std::string stamps = look();
    ServedFolder::Listing listing = project.folder.list(sought);
    if (tag_of(project, listing) != known_tag) {
      return send_listing(project, listing, sink);
    }
    const Clock::duration walk = Clock::now() - start;
    const Clock::time_point next_walk =
        start + std::max(time_between_walks, walk * rests_for_a_walk);
    // In a large folder a save does not wait for a walk. The page's next request makes one.
    if (host::wait_for_change(look, stamps, [&] { return Clock::now() < next_walk; }) &&
        walk > longest_unfelt_walk) {
      project.folder.refresh(sought, listing);
      return send_listing(project, listing, sink);
    }
  } while (sink.write(" ", 1));
  return false;
}

void answer_list(const ServedProject& project, const httplib::Request& request,
                 httplib::Response& response) {
  const Json paths = Json::parse(request.body, nullptr, false);
  const auto is_text = [](const Json& path) { return path.is_string(); };
  if (!paths.is_array() || !std::all_of(paths.begin(), paths.end(), is_text)) {
    return refuse(response, bad_request, "expected a list of paths");
  }
  response.set_chunked_content_provider(
      raw_type, [&project, sought = paths.get<std::vector<std::string>>(),
                 tag = request.get_param_value("after")](std::size_t, httplib::DataSink& sink) {
        return send_next_listing(project, sought, tag, sink);
      });
}

void answer_read(const ServedProject& project, const httplib::Request& request,
                 httplib::Response& response) {
  const auto version = project.folder.read(request.get_param_value("path"));
  if (!version) {
    return refuse(response, no_such_file, "there is no such file");
  }
  response.set_header(stamp_header, version->stamp);
  response.set_content(std::string(version->bytes.begin(), version->bytes.end()), raw_type);
}

void answer_change(ServedProject& project, const httplib::Request& request,
                   httplib::Response& response) {
  const std::optional<std::string> stamp = project.folder.change(
      request.get_param_value("path"),
      request.method == "PUT" ? std::optional<std::string_view>(request.body) : std::nullopt,
      request.get_param_value("over"));
  if (!stamp) {
    return refuse(response, changed_meanwhile, "the file has changed meanwhile");
  }
  response.set_header(stamp_header, *stamp);
}

template <typename Answer>
httplib::Server::Handler handler_of(ServedProject& project, Answer answer) {
  return [&project, answer](const httplib::Request& request, httplib::Response& response) {
    try {
      answer(project, request, response);
    } catch (const Refusal& refusal) {
      refuse(response, refused, refusal.what());
    }
  };
}

}  // namespace

bool is_loopback(std::string_view host) {
  return host == "127.0.0.1" || host == "localhost" || host == "::1" || host == "[::1]";
}

void add_project_routes(httplib::Server& server, ServedProject& project) {
  server.set_payload_max_length(largest_file);
  // This comes before a body is read, so a stranger cannot make the server hold one.
  server.set_pre_routing_handler([&](const httplib::Request& request, httplib::Response& response) {
    const bool is_for_site = !request.path.starts_with("/disk/") &&
                             (request.method == "GET" || request.method == "HEAD");
    if (is_for_site ||
        (is_from_own_page(request) &&
         is_same_secret(request.get_header_value("Authorization"), "Bearer " + project.secret))) {
      return httplib::Server::HandlerResponse::Unhandled;
    }
    response.set_header("Connection", "close");
    refuse(response, forbidden, "open the address that `byteyard serve` printed");
    return httplib::Server::HandlerResponse::Handled;
  });
  server.Post("/disk/list", handler_of(project, answer_list));
  server.Get("/disk/file", handler_of(project, answer_read));
  server.Put("/disk/file", handler_of(project, answer_change));
  server.Delete("/disk/file", handler_of(project, answer_change));
}

}  // namespace byteyard::server
