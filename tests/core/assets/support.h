#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>

#include "core/assets/converter/converter.h"
#include "tests/core/assets/makers.h"

namespace byteyard::assets {

using testing::HasSubstr;
using testing::StartsWith;

inline Conversion attempt(const std::string& file, const std::string& query,
                          const std::string& colours = "") {
  return convert({query, Bytes(file.begin(), file.end()), Bytes(colours.begin(), colours.end())});
}

inline Bytes converted(const std::string& file, const std::string& query,
                       const std::string& colours = "") {
  const Conversion conversion = attempt(file, query, colours);
  EXPECT_EQ(conversion.problem, "") << query;
  return conversion.bytes;
}

// "00 ff"
inline std::string hex_of(const std::string& file, const std::string& query,
                          const std::string& colours = "") {
  return fmt::format("{:02x}", fmt::join(converted(file, query, colours), " "));
}

// The pixel that is blamed, which the message must name too.
inline std::string misfit_of(const std::string& file, const std::string& query,
                             const std::string& colours = "") {
  const Conversion conversion = attempt(file, query, colours);
  if (!conversion.pixel) {
    return "no pixel: " + conversion.problem;
  }
  std::string place = fmt::format("{},{}", conversion.pixel->x, conversion.pixel->y);
  EXPECT_THAT(conversion.problem, HasSubstr("pixel at " + place + " "));
  return place;
}

}  // namespace byteyard::assets
