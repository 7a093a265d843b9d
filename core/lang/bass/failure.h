#pragma once

#include <exception>
#include <string>
#include <utility>
#include <vector>

#include "core/lang/budget.h"
#include "core/source/diagnostics.h"

namespace byteyard::bass {

// A mistake in the source. It ends one statement; the build goes on to find the others.
struct Failure : std::exception {
  explicit Failure(Message text, std::vector<Related> notes = {})
      : message(std::move(text)), related(std::move(notes)) {}

  Message message;
  std::vector<Related> related;
};

}  // namespace byteyard::bass
