#pragma once

#include <span>

#include "core/lang/asb/model.h"
#include "core/lang/asb/overloads.h"
#include "core/lang/language.h"

namespace byteyard::asb {

std::span<const BundledFile> library_files();

// Reads the main file, the further ones and all that they include. The program's calls are resolved
// as they are read. False if an error ended the reading early.
bool parse(const BuildContext& context, Model& model, Overloads& overloads);

}  // namespace byteyard::asb
