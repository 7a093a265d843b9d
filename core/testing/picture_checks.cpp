#include "core/testing/picture_checks.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <zlib.h>

#include <algorithm>

#include "core/source/path.h"
#include "core/source/text.h"
#include "core/testing/difference.h"
#include "core/testing/screenshot.h"

namespace byteyard::testing {
namespace {

std::string colour_at(const Screenshot& screenshot, int x, int y) {
  const auto pixel =
      std::span(screenshot.rgb)
          .subspan((y * screenshot.width + x) * Screenshot::channels, Screenshot::channels);
  return fmt::format("#{:02x}", fmt::join(pixel, ""));
}

std::string describe_difference(const Screenshot& expected, const Screenshot& actual) {
  if (expected.width != actual.width || expected.height != actual.height) {
    return show_difference({fmt::format("{}x{} pixels", expected.width, expected.height)},
                           {fmt::format("{}x{} pixels", actual.width, actual.height)});
  }
  if (expected.rgb == actual.rgb) {
    return {};
  }
  int count = 0;
  int left = actual.width;
  int right = 0;
  int top = actual.height;
  int bottom = 0;
  std::string first;
  for (int y = 0; y < actual.height; ++y) {
    for (int x = 0; x < actual.width; ++x) {
      if (colour_at(expected, x, y) == colour_at(actual, x, y)) {
        continue;
      }
      if (count++ == 0) {
        first = show_difference({fmt::format("({}, {}) is {}", x, y, colour_at(expected, x, y))},
                                {fmt::format("({}, {}) is {}", x, y, colour_at(actual, x, y))});
      }
      left = std::min(left, x);
      right = std::max(right, x);
      top = std::min(top, y);
      bottom = y;
    }
  }
  return fmt::format("    {} of {} pixels differ, within ({}, {}) to ({}, {}). The first:\n{}",
                     count, actual.width * actual.height, left, top, right, bottom, first);
}

std::string screenshot_path(const Expectation& source, const Test& test) {
  if (source.text.empty() && !test.is_block) {
    return with_extension(test.options.main, ".png");
  }
  // --update writes there.
  const std::string name = normal_path(source.text);
  if (extension_of(name) != ".png" || name.starts_with('/') || name.starts_with("../")) {
    throw BadExpectation(source, "expected the name of a .png in this file's folder or below it");
  }
  return join_path(folder_of(test.options.main), name);
}

void check_screenshot(const Expectation& source, const Screenshot& actual, Verdict& verdict) {
  const std::string path = screenshot_path(source, verdict.test());
  const std::optional<Bytes> file = verdict.test().files->read(path);
  const std::optional<Screenshot> expected = file ? decode_png(*file) : std::nullopt;
  if (!file) {
    verdict.fail(source, fmt::format("there is no screenshot '{}'", path));
  } else if (!expected) {
    verdict.fail(source, fmt::format("'{}' cannot be read as a PNG", path));
  } else if (std::string details = describe_difference(*expected, actual); !details.empty()) {
    verdict.fail(source, fmt::format("the picture differs from '{}' (- expected, + drawn)", path),
                 std::move(details));
  } else {
    return;
  }
  verdict.outcome().screenshots.push_back({path, encode_png(actual)});
}

void check_checksum(const Expectation& source, const Screenshot& actual, Verdict& verdict) {
  const std::string checksum =
      fmt::format("{:08x}", crc32(0, actual.rgb.data(), static_cast<uInt>(actual.rgb.size())));
  if (lower_case(source.text) != checksum) {
    verdict.fail(source, "the picture's checksum differs (- expected, + drawn)",
                 show_difference({source.text}, {checksum}));
    verdict.outcome().rewrites.push_back({source, {checksum}});
  }
}

}  // namespace

void check_picture(Run& run, Verdict& verdict) {
  for (const Expectation& source :
       of_kinds(verdict.test().expectations, {Kind::screenshot, Kind::picture})) {
    const Screenshot actual = take_screenshot(run.machine(), *run.executable().machine);
    if (source.kind == Kind::screenshot) {
      check_screenshot(source, actual, verdict);
    } else {
      check_checksum(source, actual, verdict);
    }
  }
}

}  // namespace byteyard::testing
