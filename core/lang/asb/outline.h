#pragma once

#include <vector>

#include "core/lang/asb/model.h"
#include "core/program/declaration.h"

namespace byteyard::asb {

std::vector<Declaration> declarations_of(const Model& model);

}  // namespace byteyard::asb
