#include "core/cli/link_command.h"

#include <fmt/format.h>

#include "core/cli/actions.h"
#include "core/cli/request.h"
#include "core/cli/usage_error.h"
#include "core/project/packing/gather.h"
#include "core/project/packing/link.h"
#include "core/source/text.h"

namespace byteyard::cli {
namespace {

std::string page_address(const std::string& site) {
  if (site.empty()) {
    return fmt::format("http://{}:{}/index.html", loopback, usual_port);
  }
  std::string address = site.substr(0, site.find('#'));
  if (address.ends_with(".html")) {
    return address;
  }
  return address + (address.ends_with('/') ? "index.html" : "/index.html");
}

project::Project project_of(const Request& request, const Files& disk, const Build& original,
                            const std::vector<std::string>& extra_files) {
  if (request.project && !extra_files.empty()) {
    throw project::ProjectError("--add needs a source on the disk, not a link or a zip");
  }
  project::Project project =
      request.project
          ? *request.project
          : project::gather(request.language, disk, request.options, original, extra_files);
  project.language = request.language;
  project.dialect = request.options.dialect;
  project.machine = request.options.machine;
  project.arguments = request.program_arguments;
  return project;
}

}  // namespace

ExitCode print_link(const Arguments& arguments) {
  const Request request = read_request(arguments);
  const Build original = build(request.language, request.files(), request.options);
  for (const Diagnostic& diagnostic : original.diagnostics) {
    print_now(stderr, render(diagnostic));
  }
  if (request.confined && report_refusals(*request.confined)) {
    return ExitCode::program_fault;
  }
  try {
    const host::SourceFolder disk = folder_for(request.options.main, arguments);
    const std::string link =
        encode_link(project_of(request, disk, original, arguments.extra_files));
    for (const std::string& path : disk.read_outside()) {
      fmt::print(stderr, "byteyard: note: the link holds '{}', from outside the source's folder\n",
                 printable(path));
    }
    print_now(stdout, page_address(arguments.site_address) + link + "\n");
  } catch (const project::ProjectError& error) {
    throw UsageError(
        fmt::format("cannot make a link of '{}': {}", request.options.main, error.what()));
  }
  if (!original.executable) {
    // A link is also how one asks for help with a mistake.
    print_now(stderr, "byteyard: the link holds a program that does not build\n");
    return ExitCode::program_fault;
  }
  return ExitCode::success;
}

}  // namespace byteyard::cli
