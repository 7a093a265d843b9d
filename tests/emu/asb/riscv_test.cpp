// The bundled library against the RISC-V specification, on each pair of awkward values.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <functional>

#include "tests/emu/asb/support.h"

namespace byteyard::asb_test {
namespace {

// Operands come sign-extended, and only a result's low 32 bits count.
using Rule = std::function<std::int64_t(std::int64_t, std::int64_t)>;
using Rules = std::vector<std::pair<std::string, Rule>>;

constexpr std::array<std::int64_t, 14> values = {
    0, 1, -1, 2, 31, 32, -7, 2047, -2048, 0x12345678, -0x76543211, 65536, INT32_MAX, INT32_MIN};

std::int64_t low(std::int64_t value) {
  return value & 0xFFFFFFFF;
}

const std::string library = ".include \"risc-v/risc-v.asb\"\n";

// `code` finds the values in t0 and t1, or the second as {1}, and leaves its result in t0.
void check(const std::string& name, const char* code, const Rule& rule,
           std::int64_t least = INT32_MIN, std::int64_t most = INT32_MAX) {
  std::string source = library;
  std::string expected;
  int count = 0;
  for (const std::int64_t a : values) {
    for (const std::int64_t b : values) {
      if (b >= least && b <= most) {
        source += fmt::format("li t0, {}; li t1, {}; {}; &println t0\n", a, b,
                              fmt::format(fmt::runtime(code), name, b, count++));
        expected += fmt::format("{}\n", low(rule(a, b)));
      }
    }
  }
  EXPECT_EQ(output_of(source), expected) << name;
}

TEST(RiscV, Computes) {
  const Rules with_immediates = {
      {"add", std::plus()},    {"and", std::bit_and()}, {"or", std::bit_or()},
      {"xor", std::bit_xor()}, {"slt", std::less()},
  };
  const Rules shifts = {
      {"sll", [](auto a, auto b) { return low(a) << (b & 31); }},
      {"srl", [](auto a, auto b) { return low(a) >> (b & 31); }},
      {"sra", [](auto a, auto b) { return a >> (b & 31); }},
  };
  const Rules others = {
      {"sltu", [](auto a, auto b) { return low(a) < low(b); }},
      {"sub", std::minus()},
      {"mul", std::multiplies()},
      {"mulh", [](auto a, auto b) { return a * b >> 32; }},
      {"mulhsu", [](auto a, auto b) { return a * low(b) >> 32; }},
      {"mulhu", [](auto a, auto b) { return static_cast<std::uint64_t>(low(a)) * low(b) >> 32; }},
      {"div", [](auto a, auto b) { return b == 0 ? -1 : a / b; }},
      {"rem", [](auto a, auto b) { return b == 0 ? a : a % b; }},
      {"divu", [](auto a, auto b) { return b == 0 ? -1 : low(a) / low(b); }},
      {"remu", [](auto a, auto b) { return b == 0 ? a : low(a) % low(b); }},
  };
  for (const Rules& rules : {with_immediates, shifts, others}) {
    for (const auto& [name, rule] : rules) {
      check(name, "{0} t0, t0, t1", rule);
      check(name, "{0} t1, t0, t1; mv t0, t1", rule);
    }
  }
  for (const auto& [name, rule] : with_immediates) {
    check(name, "{0}i t0, t0, {1}", rule, -2048, 2047);
  }
  for (const auto& [name, rule] : shifts) {
    check(name, "{0}i t0, t0, {1}", rule, 0, 31);
  }
  check("sltiu", "{0} t0, t0, {1}", others.front().second, -2048, 2047);
}

TEST(RiscV, Branches) {
  const char* with_two = "mv t2, t0; li t0, 1; {0} t2, t1, l{2}; li t0, 0; l{2}: nop";
  const char* with_one = "mv t2, t0; li t0, 1; {0}z t2, l{2}; li t0, 0; l{2}: nop";
  const Rules rules = {{"beq", std::equal_to()}, {"bne", std::not_equal_to()},
                       {"blt", std::less()},     {"bge", std::greater_equal()},
                       {"bgt", std::greater()},  {"ble", std::less_equal()}};
  for (const auto& entry : rules) {
    check(entry.first, with_two, entry.second);
    check(entry.first, with_one, entry.second, 0, 0);
    if (entry.first != "beq" && entry.first != "bne") {
      check(entry.first + "u", with_two,
            [&](auto a, auto b) { return entry.second(low(a), low(b)); });
    }
  }
}

TEST(RiscV, LoadsWhatItStoresAtAnyAddress) {
  check("lw", "sw t0, -3(t1); {0} t0, -3(t1)", [](auto a, auto) { return a; });
  check("lh", "sw t0, 0(t1); {0} t0, 2(t1)", [](auto a, auto) { return a >> 16; });
  check("lhu", "sh t0, 1(t1); {0} t0, 1(t1)", [](auto a, auto) { return a & 0xFFFF; });
  check("lb", "sw t0, 0(t1); {0} t0, 3(t1)", [](auto a, auto) { return a >> 24; });
  check("lbu", "sb t0, 9(t1); {0} t0, 9(t1)", [](auto a, auto) { return a & 0xFF; });
}

TEST(RiscV, JalrDropsBitZeroAndMayLinkItsOwnBase) {
  EXPECT_EQ(output_of(library + "li t0, 13; jalr t0, t0, 0; &println 1; &println t0"), "8\n");
}

}  // namespace
}  // namespace byteyard::asb_test
