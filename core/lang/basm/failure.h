#pragma once

#include <exception>
#include <string>
#include <utility>

#include "core/source/source_set.h"

namespace byteyard::basm {

// A mistake in the source. It ends one statement; the build goes on to find the others.
struct Failure : std::exception {
  explicit Failure(std::string text, Span place = {}) : message(std::move(text)), span(place) {}

  std::string message;
  Span span;  // If empty, whoever catches it knows the place.
};

// A limit was passed. It ends the build.
struct Overrun : std::exception {
  explicit Overrun(std::string text) : message(std::move(text)) {}

  std::string message;
  Origin origin;  // Filled in by the innermost statement that it passes through.
  bool has_chain = false;
};

}  // namespace byteyard::basm
