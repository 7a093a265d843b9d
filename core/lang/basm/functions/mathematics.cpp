#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "core/lang/basm/assembler/assembly.h"
#include "core/lang/basm/failure.h"
#include "core/lang/basm/functions/function.h"
#include "core/lang/basm/values/operators.h"

namespace byteyard::basm {
namespace {

// The original's value, a hair above the true one. With it sin(30) is just over a half, as tables
// built by the original expect, and no last-place difference between hosts can tip a rounding.
constexpr double original_pi = 3.1415926545;

double to_radians(double degrees) {
  return degrees * original_pi / 180;
}
double to_degrees(double radians) {
  return radians * 180 / std::numbers::pi;
}

template <double (*compute)(double)>
Value of_one(const Call& call) {
  return Value::real(compute(call.real(0)));
}

template <double (*compute)(double, double)>
Value of_two(const Call& call) {
  return Value::real(compute(call.real(0), call.real(1)));
}

// An integer is already whole, and stays an integer.
template <double (*compute)(double)>
Value rounded(const Call& call) {
  return call[0].is_whole() ? Value::integer(call.integer(0)) : of_one<compute>(call);
}

template <bool wants_greatest>
Value extreme(const Call& call) {
  const bool is_list = call.arguments.size() == 1 && call[0].has_items();
  const std::span<const Value> values = is_list ? call[0].items() : call.arguments;
  if (values.empty()) {
    throw Failure("the list is empty");
  }
  call.assembly.budget.spend(values.size());
  return wants_greatest ? *std::max_element(values.begin(), values.end(), is_less)
                        : *std::min_element(values.begin(), values.end(), is_less);
}

Value absolute(const Call& call) {
  return call.real(0) < 0 ? apply(Operator::negate, call[0]) : call[0];
}

Value power(const Call& call) {
  if (!call[0].is_whole() || !call[1].is_whole() || call.integer(1) < 0) {
    return Value::real(std::pow(call.real(0), call.real(1)));
  }
  std::uint32_t result = 1;
  auto square = static_cast<std::uint32_t>(call.integer(0));
  for (std::int32_t exponent = call.integer(1); exponent > 0; exponent /= 2) {
    result *= exponent % 2 != 0 ? square : 1;
    square *= square;
  }
  return Value::integer(static_cast<std::int32_t>(result));
}

Value clamp(const Call& call) {
  return is_less(call[0], call[1]) ? call[1] : (is_less(call[2], call[0]) ? call[2] : call[0]);
}

constexpr auto mathematical_table = std::to_array<Function>({
    {"low lo", 1, 1, [](const Call& call) { return apply(Operator::low_byte, call[0]); }},
    {"high hi", 1, 1, [](const Call& call) { return apply(Operator::high_byte, call[0]); }},
    {"int", 1, 1, [](const Call& call) { return Value::integer(call.integer(0)); }},
    {"floor", 1, 1, rounded<std::floor>},
    {"ceil", 1, 1, rounded<std::ceil>},
    {"frac", 1, 1, [](const Call& call) { return Value::real(std::fmod(call.real(0), 1)); }},
    {"abs", 1, 1, absolute},
    {"min fmin", 1, any_number, extreme<false>},
    {"max fmax", 1, any_number, extreme<true>},
    {"clamp", 3, 3, clamp},
    {"sin", 1, 1, [](const Call& call) { return Value::real(std::sin(to_radians(call.real(0)))); }},
    {"cos", 1, 1, [](const Call& call) { return Value::real(std::cos(to_radians(call.real(0)))); }},
    {"asin", 1, 1,
     [](const Call& call) { return Value::real(to_degrees(std::asin(call.real(0)))); }},
    {"acos", 1, 1,
     [](const Call& call) { return Value::real(to_degrees(std::acos(call.real(0)))); }},
    {"atan2", 2, 2, of_two<std::atan2>},
    {"sqrt", 1, 1, of_one<std::sqrt>},
    {"exp", 1, 1, of_one<std::exp>},
    {"ln", 1, 1, of_one<std::log>},
    {"log10", 1, 1, of_one<std::log10>},
    {"pow", 2, 2, power},
    {"hypot", 2, 2, of_two<std::hypot>},
    {"fmod", 2, 2, of_two<std::fmod>},
    {"remainder", 2, 2, of_two<std::remainder>},
    {"fremain", 2, 2, of_two<std::fmod>},
    {"fdim", 2, 2, of_two<std::fdim>},
    {"ldexp", 2, 2,
     [](const Call& call) { return Value::real(std::ldexp(call.real(0), call.integer(1))); }},
    {"fstep", 2, 2,
     [](const Call& call) { return Value::integer(is_less(call[0], call[1]) ? 0 : 1); }},
    {"isless", 2, 2,
     [](const Call& call) { return Value::integer(is_less(call[0], call[1]) ? 1 : 0); }},
    {"isgreater", 2, 2,
     [](const Call& call) { return Value::integer(is_less(call[1], call[0]) ? 1 : 0); }},
});

}  // namespace

std::span<const Function> mathematical_functions() {
  return mathematical_table;
}

}  // namespace byteyard::basm
