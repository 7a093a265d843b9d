#pragma once

#include <exception>
#include <string>
#include <utility>

#include "core/lang/budget.h"
#include "core/source/diagnostics.h"

namespace byteyard::basm {

// A mistake in the source. It ends one statement; the build goes on to find the others.
struct Failure : std::exception {
  explicit Failure(Message text, Span place = {}) : message(std::move(text)), span(place) {}

  Message message;
  Span span;  // If empty, whoever catches it knows the place.
};

}  // namespace byteyard::basm
