#pragma once

#include <string>
#include <string_view>

// Paths as sources write them. std::filesystem would treat `\` differently from host to host, and
// would bring the C++ locales into the WebAssembly download.
namespace byteyard {

// With `/` for `\`, and without `.`, doubled separators, or a `..` that has a folder to cancel.
std::string normal_path(std::string_view path);

// `path` as seen from `folder`. An absolute path stays as it is.
std::string join_path(std::string_view folder, std::string_view path);

// The folder that holds `path`, ending in its separator. Empty for a bare name.
std::string_view folder_of(std::string_view path);

// In lower case, with its dot. Empty if there is none.
std::string extension_of(std::string_view path);

std::string with_extension(std::string_view path, std::string_view extension);

}  // namespace byteyard
