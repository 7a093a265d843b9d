#pragma once

#include <string>
#include <vector>

#include "core/lang/language.h"
#include "core/project/project.h"

// What a word on the command line stands for.
namespace byteyard::cli {

bool is_link(const std::string& word);
// Whether it is a link, a `.link` file that holds one, or a zip.
bool is_packed(const std::string& word);
// The project in one of those. Throws a UsageError.
project::Project open_project(const std::string& word);

// The id of the only candidate. Otherwise throws a UsageError that asks for --lang.
std::string only_language(const std::vector<const Language*>& candidates, const std::string& path);

}  // namespace byteyard::cli
