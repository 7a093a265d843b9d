// Checks each operation against plain big integers, with seeded random values, in every form that
// the compiler treats differently: whole registers, literals, and fixed, dynamic, reversed, nested
// and overlapping ranges, in a body that is expanded and in one that is called.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <boost/multiprecision/cpp_int.hpp>
#include <functional>
#include <numeric>
#include <random>

#include "tests/emu/asb/support.h"

namespace byteyard::asb_test {
namespace {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

constexpr int longest = 8192;

Integer power_of_two(int exponent) {
  return Integer(1) << exponent;
}

Integer wrapped(const Integer& value, int length) {
  const Integer rest = value % power_of_two(length);
  return rest < 0 ? rest + power_of_two(length) : rest;
}

struct Operation {
  enum class Result { same, one_longer, twice, longer, truth };

  std::string name;
  std::string statement;  // On `d`, `a` and `b`, where $d, $a and $b stand.
  Result result;
  std::string literal_sides;
  std::function<Integer(const Integer& a, const Integer& b, int length)> expected;
};

std::vector<Operation> operations() {
  using enum Operation::Result;
  using Value = const Integer&;
  const auto truth_of = [](auto comparison) {
    return [=](Value a, Value b, int) { return Integer(comparison(a, b) ? 1 : 0); };
  };
  const auto plain = [](auto operation) {
    return [=](Value a, Value b, int) { return Integer(operation(a, b)); };
  };
  const auto first = [](Value a, Value, int) { return a; };
  const auto test = [](const std::string& sign) {
    return ".var t''1; &movif $a " + sign + " $b, t, 1; &mov $d, t";
  };
  return {
      {"mov", "&mov $d, $a", same, "a", first},
      {"not", "&not $d, $a", same, "a", [](Value a, Value, int) { return -1 - a; }},
      {"add", "&add $d, $a, $b", same, "b", plain(std::plus())},
      {"addc", "&addc $d, $a, $b", one_longer, "b", plain(std::plus())},
      {"sub", "&sub $d, $a, $b", same, "ab", plain(std::minus())},
      {"subc", "&subc $d, $a, $b", one_longer, "ab", plain(std::minus())},
      {"mul", "&mul $d, $a, $b", twice, "b", plain(std::multiplies())},
      {"div", "&div $d, $a, $b", same, "ab", plain(std::divides())},
      {"rem", "&rem $d, $a, $b", same, "ab", plain(std::modulus())},
      {"and", "&and $d, $a, $b", same, "b", plain(std::bit_and())},
      {"or", "&or $d, $a, $b", same, "b", plain(std::bit_or())},
      {"xor", "&xor $d, $a, $b", same, "b", plain(std::bit_xor())},
      {"zero_extend", "&zero_extend $d, $a", longer, "", first},
      {"sign_extend", "&sign_extend $d, $a", longer, "",
       [](Value a, Value, int length) {
         return bit_test(a, length - 1) ? a - power_of_two(length) : a;
       }},
      {"equal", test("=="), truth, "ab", truth_of(std::equal_to())},
      {"unequal", test("!="), truth, "ab", truth_of(std::not_equal_to())},
      {"less", test("<"), truth, "ab", truth_of(std::less())},
      {"at_most", test("<="), truth, "ab", truth_of(std::less_equal())},
      {"greater", test(">"), truth, "ab", truth_of(std::greater())},
      {"at_least", test(">="), truth, "ab", truth_of(std::greater_equal())},
  };
}

// One random program, with the values that its registers should have.
class Trial {
 public:
  explicit Trial(std::mt19937_64& random) : random_(random) {}

  void check(const Operation& operation, int length) {
    const Operand a = make_operand(length);
    const Operand b = make_operand(length);
    const Operand d = make_operand(result_length(operation, length));
    if ((operation.name == "div" || operation.name == "rem") && read(b) == 0) {
      write(b, 1);
    }
    std::string source;
    for (std::size_t index = 0; index < registers_.size(); ++index) {
      source += fmt::format(".reg r{0} ''{1}\n.def set{0} {{ &mov r{0}, {2}; }}\nset{0}\n", index,
                            registers_[index].length, registers_[index].value.str());
    }
    const std::size_t side = below(operation.literal_sides.size() + 3);
    const char literal =
        side < operation.literal_sides.size() ? operation.literal_sides[side] : ' ';
    std::string statement = operation.statement;
    for (const auto& [letter, operand] : {std::pair{'a', a}, {'b', b}, {'d', d}}) {
      if (const std::size_t at = statement.find({'$', letter}); at != std::string::npos) {
        statement.replace(at, 2, letter == literal ? literal_for(operand) : letter + operand.inner);
      }
    }
    // A body that calls itself cannot be expanded, and gets its arguments as references.
    source += fmt::format(
        "{}.reg depth ''1\n"
        ".def &work /reg d''>=1, /reg a''>=1, /reg b''>=1 {{\n"
        "&jumpif depth == {}, now; &mov depth, 1; &work d, a, b; &return\nnow: {}\n}}\n"
        ".def test {{ {}&work r{}{}, r{}{}, r{}{}; }}\ntest\n",
        position_registers_, below(2), statement, position_moves_, d.index, d.outer, a.index,
        a.outer, b.index, b.outer);

    write(d,
          wrapped(operation.expected(read(a), read(b), length), static_cast<int>(d.bits.size())));
    std::string expected;
    for (std::size_t index = 0; index < registers_.size(); ++index) {
      source += fmt::format("&println r{}\n", index);
      expected += registers_[index].value.str() + "\n";
    }
    ASSERT_EQ(output_of(source), expected) << source;
  }

 private:
  struct Register {
    int length;
    Integer value;
  };
  struct Operand {
    std::size_t index = 0;
    std::vector<int> bits;  // The register's bits that it holds, lowest first.
    std::string outer;      // The range in the call,
    std::string inner;      // and the one in the body that is called.
  };

  int below(std::size_t limit) { return static_cast<int>(random_() % limit); }

  int result_length(const Operation& operation, int length) {
    switch (operation.result) {
      case Operation::Result::same: return length;
      case Operation::Result::one_longer: return length + 1;
      case Operation::Result::twice: return 2 * length;
      case Operation::Result::longer: return std::min(longest, length + below(3) * below(70));
      default: return 1;
    }
  }

  // Runs of zeros and of ones are what carries, borrows and quotient guesses trip on.
  Integer random_value(int length) {
    Integer value;
    for (int filled = 0; filled < length; filled += 64) {
      const std::array<std::uint64_t, 6> choices = {0, ~0ULL, 1, 1ULL << 63, random_(), random_()};
      value = value << 64 | choices[below(choices.size())];
    }
    return wrapped(value, below(4) == 0 ? 1 + below(length) : length);
  }

  Operand make_operand(int length) {
    const int range_count = below(3);
    const auto padded = [&](int least) { return std::min(longest, least + below(100)); };
    const int middle = range_count == 2 ? padded(length) : length;
    Operand operand;
    if (!registers_.empty() && below(2) == 0 &&
        (range_count > 0 ? registers_.back().length >= middle
                         : registers_.back().length == length)) {
      operand.index = registers_.size() - 1;
    } else {
      const int whole = range_count > 0 ? padded(middle) : length;
      operand.index = registers_.size();
      registers_.push_back({whole, random_value(whole)});
    }
    operand.bits.resize(registers_[operand.index].length);
    std::iota(operand.bits.begin(), operand.bits.end(), 0);
    if (range_count > 0) {
      operand.outer = narrow(operand.bits, middle);
    }
    if (range_count > 1) {
      operand.inner = narrow(operand.bits, length);
    }
    return operand;
  }

  std::string narrow(std::vector<int>& bits, int length) {
    int low = below(3) == 0 ? 0 : below(bits.size() - length + 1);
    int high = low + length - 1;
    bits = std::vector(bits.begin() + low, bits.begin() + high + 1);
    if (below(3) == 0) {
      std::reverse(bits.begin(), bits.end());
      std::swap(low, high);
    }
    const std::string first = "'" + position(high);
    return length == 1 && below(2) == 0 ? first : first + ":" + position(low);
  }

  std::string position(int bit) {
    if (below(4) != 0) {
      return std::to_string(bit);
    }
    std::string name = fmt::format("p{}", position_count_++);
    position_registers_ += fmt::format(".reg {} ''{}\n", name, below(2) == 0 ? 13 : 70);
    position_moves_ += fmt::format("&mov {}, {}; ", name, bit);
    return name;
  }

  std::string literal_for(const Operand& operand) {
    const auto length = static_cast<int>(operand.bits.size());
    const Integer value = read(operand);
    return (bit_test(value, length - 1) && below(2) == 0 ? value - power_of_two(length) : value)
        .str();
  }

  Integer read(const Operand& operand) const {
    Integer value;
    for (std::size_t bit = 0; bit < operand.bits.size(); ++bit) {
      if (bit_test(registers_[operand.index].value, operand.bits[bit])) {
        bit_set(value, bit);
      }
    }
    return value;
  }

  void write(const Operand& operand, const Integer& value) {
    Integer& whole = registers_[operand.index].value;
    for (std::size_t bit = 0; bit < operand.bits.size(); ++bit) {
      if (bit_test(value, bit)) {
        bit_set(whole, operand.bits[bit]);
      } else {
        bit_unset(whole, operand.bits[bit]);
      }
    }
  }

  std::mt19937_64& random_;
  std::vector<Register> registers_;
  std::string position_registers_;
  std::string position_moves_;
  int position_count_ = 0;
};

class Arithmetic : public testing::TestWithParam<Operation> {};

TEST_P(Arithmetic, AgreesWithBigIntegers) {
  const Operation& operation = GetParam();
  const int greatest = operation.result == Operation::Result::twice        ? longest / 2
                       : operation.result == Operation::Result::one_longer ? longest - 1
                                                                           : longest;
  std::seed_seq seed(operation.name.begin(), operation.name.end());
  std::mt19937_64 random(seed);
  for (const int length :
       {1, 2, 8, 31, 32, 33, 63, 64, 65, 100, 127, 128, 129, 256, 511, 513, 1100, greatest}) {
    for (int round = 0; round < (length > 1000 ? 3 : 40) && !HasFailure(); ++round) {
      Trial(random).check(operation, length);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Each, Arithmetic, testing::ValuesIn(operations()),
                         [](const auto& info) { return info.param.name; });

}  // namespace
}  // namespace byteyard::asb_test
