#pragma once

#include <optional>

#include "core/debug/address_set.h"
#include "core/workbench/build.h"

namespace byteyard {

// How a build differs from an earlier one whose bytes lie in the same places.
struct Revision {
  emu::Patch forward;
  emu::Patch backward;
  AddressSet changed;  // As the machine tells of its uses.

  // Makes it lead to where a later one does.
  void add(const Revision& later);
};

// Nothing if `machine` cannot be patched from one to the other. The patches lend no storage.
std::optional<Revision> find_revision(const Executable& from, const Executable& to,
                                      const emu::Machine& machine);

}  // namespace byteyard
