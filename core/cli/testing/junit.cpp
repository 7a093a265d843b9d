#include "core/cli/testing/junit.h"

#include <fmt/format.h>

#include "core/source/text.h"

namespace byteyard::cli {
namespace {

using namespace testing;

std::string escaped(std::string_view raw) {
  const std::string safe = printable(raw);
  std::string xml;
  for (std::string_view rest = safe; !rest.empty();) {
    const auto [code, length] = first_character(rest);
    switch (code) {
      case '&': xml += "&amp;"; break;
      case '<': xml += "&lt;"; break;
      case '>': xml += "&gt;"; break;
      case '"': xml += "&quot;"; break;
      // XML has no way to hold these two.
      case 0xFFFE:
      case 0xFFFF: xml += '?'; break;
      default: append_utf8(xml, code); break;
    }
    rest.remove_prefix(length);
  }
  return xml;
}

std::string test_case(const Test& test, const Outcome& outcome) {
  const std::string start = fmt::format(
      R"(    <testcase name="{0}" classname="{1}" file="{1}" line="{2}" time="{3:.3f}")",
      escaped(test.name), escaped(test.file), test.first_line, outcome.seconds);
  if (outcome.failures.empty()) {
    return start + "/>\n";
  }
  std::string text;
  for (const Failure& failure : outcome.failures) {
    text += render(failure);
  }
  return fmt::format("{}>\n      <failure message=\"{}\">{}</failure>\n    </testcase>\n", start,
                     escaped(outcome.failures.front().diagnostic.message), escaped(text));
}

}  // namespace

std::string junit_report(const std::vector<Test>& tests, const std::vector<Outcome>& outcomes) {
  std::string cases;
  int failed = 0;
  double seconds = 0;
  for (std::size_t index = 0; index < tests.size(); ++index) {
    cases += test_case(tests[index], outcomes[index]);
    failed += outcomes[index].failures.empty() ? 0 : 1;
    seconds += outcomes[index].seconds;
  }
  const std::string totals =
      fmt::format(R"(name="byteyard" tests="{}" failures="{}" errors="0" time="{:.3f}")",
                  tests.size(), failed, seconds);
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<testsuites {0}>\n  <testsuite {0}>\n{1}  </testsuite>\n</testsuites>\n",
      totals, cases);
}

}  // namespace byteyard::cli
