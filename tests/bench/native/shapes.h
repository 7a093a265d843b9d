#pragma once

#include <span>
#include <string>
#include <string_view>

namespace byteyard::bench {

// A source that can be made at any size.
struct Shape {
  std::string_view language;
  std::string_view name;
  // What stands between `[[` and `]]` is repeated, as `repeated` does it.
  std::string_view pattern;

  bool has_errors() const { return name.ends_with("errors"); }
  std::string source(int count) const;
};

std::span<const Shape> shapes();

}  // namespace byteyard::bench
