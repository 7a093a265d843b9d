#include "core/testing/machine_checks.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <limits>

#include "core/debug/watch_expression.h"
#include "core/source/text.h"
#include "core/testing/output_checks.h"

namespace byteyard::testing {
namespace {

std::int64_t evaluate(const Expectation& source, std::string_view expression, const Run& run) {
  // The debugger's brackets read 0 there, and a test would pass on that.
  if (run.machine().memory().empty() && expression.find('[') != std::string::npos) {
    throw BadExpectation(source, "this machine's memory is read only by '=> memory'");
  }
  try {
    const emu::Processor& processor = run.machine().main_processor();
    return compile_expression(expression, run.executable(), processor)(processor);
  } catch (const ExpressionError& error) {
    throw BadExpectation(source, error.what());
  }
}

// The parts of a condition between the `&&` that no bracket encloses.
Items split_terms(const std::string& condition) {
  Items terms(1);
  int depth = 0;
  for (std::size_t index = 0; index < condition.size(); ++index) {
    const char letter = condition[index];
    depth += static_cast<int>(letter == '(' || letter == '[');
    depth -= static_cast<int>(letter == ')' || letter == ']');
    if (depth == 0 && condition.compare(index, 2, "&&") == 0) {
      terms.emplace_back();
      ++index;
    } else {
      terms.back() += letter;
    }
  }
  return terms;
}

// `value` in the notation of `model`. Nothing if that is no plain number.
std::optional<std::string> written_like(const std::string& model, std::int64_t value) {
  const std::size_t prefix = model.starts_with("0x") ? 2 : model.find_first_of("$#") == 0 ? 1 : 0;
  const char* digits = prefix > 0 ? "0123456789abcdefABCDEF" : "0123456789";
  if (value < 0 || model.find_first_not_of(digits, prefix) != std::string::npos) {
    return std::nullopt;
  }
  return prefix > 0
             ? fmt::format("{}{:0{}X}", model.substr(0, prefix), value, model.size() - prefix)
             : std::to_string(value);
}

// Tells what the left side of a false comparison is, and makes `LEFT == NUMBER` true.
std::string explain_and_mend(const Expectation& source, std::string& term, const Run& run) {
  const std::size_t sign = term.find_first_of("=!<>");
  const std::string left = term.substr(0, sign);
  const auto count = [&](char letter) { return std::count(left.begin(), left.end(), letter); };
  if (term.find("||") != std::string::npos || count('(') != count(')') ||
      count('[') != count(']') || evaluate(source, term, run) != 0) {
    return {};
  }
  const std::int64_t value = evaluate(source, left, run);
  if (sign != std::string::npos && term.compare(sign, 2, "==") == 0) {
    const Items right = split_words(term.substr(sign + 2));
    if (const auto number = right.size() == 1 ? written_like(right[0], value) : std::nullopt) {
      term.replace(term.rfind(right[0]), right[0].size(), *number);
    }
  }
  return fmt::format("    {} is {} (${:X})\n", fmt::join(split_words(left), " "), value, value);
}

void check_condition(const Expectation& source, const Run& run, Verdict& verdict) {
  if (evaluate(source, source.text, run) != 0) {
    return;
  }
  Items terms = split_terms(source.text);
  std::string details;
  for (std::string& term : terms) {
    details += explain_and_mend(source, term, run);
  }
  verdict.fail(source, "this does not hold at the end", details);
  if (const std::string mended = fmt::format("{}", fmt::join(terms, "&&")); mended != source.text) {
    verdict.outcome().rewrites.push_back({source, {mended}});
  }
}

// In lower case, with no more leading zeros than make two digits.
std::string plain_digits(std::string_view digits) {
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
  return fmt::format("{:0>2}", lower_case(digits));
}

Items read_words(const emu::Machine& machine, std::uint64_t address, std::size_t count) {
  std::map<std::string, std::string> by_address;
  for (const emu::Register& word : machine.words(std::numeric_limits<std::size_t>::max())) {
    by_address[plain_digits(word.name.substr(word.name.starts_with("0x") ? 2 : 0))] =
        word.digits.empty() ? fmt::format("{:x}", word.value) : word.digits;
  }
  Items words;
  for (std::size_t index = 0; index < count; ++index) {
    words.push_back(plain_digits(by_address[fmt::format("{:02x}", address + index)]));
  }
  return words;
}

// memory := address value { value }
void check_memory(const Expectation& source, const Run& run, Verdict& verdict) {
  Items expected = split_words(source.text);
  if (expected.size() < 2) {
    throw BadExpectation(source, "expected an address, then what is there in hexadecimal");
  }
  const std::string place = expected.front();
  const auto address = static_cast<std::uint64_t>(evaluate(source, place, run));
  expected.erase(expected.begin());

  const std::span<const std::uint8_t> memory = run.machine().memory();
  Items actual;
  if (memory.empty()) {
    std::transform(expected.begin(), expected.end(), expected.begin(), plain_digits);
    actual = read_words(run.machine(), address, expected.size());
  } else if (address > memory.size() || expected.size() > memory.size() - address) {
    throw BadExpectation(source, fmt::format("the memory ends at ${:X}", memory.size() - 1));
  } else {
    expected = read_bytes(source, source.text.substr(place.size()));
    for (const std::uint8_t byte : memory.subspan(address, expected.size())) {
      actual.push_back(fmt::format("{:02x}", byte));
    }
  }
  if (expected != actual) {
    const std::string found = fmt::format("{}", fmt::join(actual, " "));
    verdict.fail(source, fmt::format("the memory at ${:X} differs (- expected, + found)", address),
                 show_difference({fmt::format("{}", fmt::join(expected, " "))}, {found}));
    verdict.outcome().rewrites.push_back({source, {fmt::format("{} {}", place, found)}});
  }
}

void check_cycles(const Expectation& source, const Run& run, Verdict& verdict) {
  const std::uint64_t budget = read_count(source, source.text);
  const std::uint64_t spent = run.machine().counters().cycles;
  if (spent > budget) {
    verdict.fail(source, fmt::format("the run took {} cycles, {} over its budget of {}", spent,
                                     spent - budget, budget));
    verdict.outcome().rewrites.push_back({source, {std::to_string(spent)}});
  }
}

}  // namespace

void check_machine(const Run& run, Verdict& verdict) {
  for (const Expectation& source : verdict.test().expectations) {
    switch (source.kind) {
      case Kind::holds: check_condition(source, run, verdict); break;
      case Kind::memory: check_memory(source, run, verdict); break;
      case Kind::cycles: check_cycles(source, run, verdict); break;
      default: break;
    }
  }
}

}  // namespace byteyard::testing
