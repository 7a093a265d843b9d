#include "core/source/path.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <vector>

#include "core/source/converted_name.h"
#include "core/source/text.h"

namespace byteyard {
namespace {

constexpr std::string_view separators = "/\\";

bool is_absolute(std::string_view path) {
  return path.find_first_of(separators) == 0;
}

}  // namespace

std::string normal_path(std::string_view path) {
  // An option may hold a path of its own, whose `..` must not cancel the picture's name.
  const std::optional<ConvertedName> name = split_converted_name(path);
  const bool has_option = name && name->query.find('&') != std::string_view::npos;
  const std::string_view query = path.substr(has_option ? name->file.size() : path.size());
  path.remove_suffix(query.size());

  std::vector<std::string_view> parts;
  for (std::size_t begin = 0; begin < path.size();) {
    const std::size_t end = std::min(path.find_first_of(separators, begin), path.size());
    const std::string_view part = path.substr(begin, end - begin);
    if (part == ".." && !parts.empty() && parts.back() != "..") {
      parts.pop_back();
    } else if (!part.empty() && part != ".") {
      parts.push_back(part);
    }
    begin = end + 1;
  }
  return fmt::format("{}{}{}", is_absolute(path) ? "/" : "", fmt::join(parts, "/"), query);
}

std::string join_path(std::string_view folder, std::string_view path) {
  if (folder.empty() || is_absolute(path)) {
    return normal_path(path);
  }
  return normal_path(fmt::format("{}/{}", folder, path));
}

std::string_view folder_of(std::string_view path) {
  const std::size_t separator = path.find_last_of(separators);
  return separator == std::string_view::npos ? std::string_view() : path.substr(0, separator + 1);
}

std::string extension_of(std::string_view path) {
  const std::string_view name = path.substr(folder_of(path).size());
  const std::size_t dot = name.rfind('.');
  return dot == std::string_view::npos ? std::string() : lower_case(name.substr(dot));
}

std::string with_extension(std::string_view path, std::string_view extension) {
  return std::string(path.substr(0, path.size() - extension_of(path).size())).append(extension);
}

}  // namespace byteyard
