#pragma once

#include <httplib.h>

#include <string>
#include <string_view>

#include "core/server/served_folder.h"

// The requests by which a page follows and changes a project. docs/own-editor.md lists them.
namespace byteyard::server {

struct ServedProject {
  ServedFolder folder;
  std::string settings;  // As JSON: those that the command line gave.
  std::string secret;
};

bool is_loopback(std::string_view host);

// Comes before all other routes. The project must outlast the server.
void add_project_routes(httplib::Server& server, ServedProject& project);

}  // namespace byteyard::server
