#pragma once

#include <cstdint>
#include <string>

namespace byteyard::bsimple {

// What `left SIGN right` is by the manual. It shares nothing with the compiler.
int evaluate_operator(int left, const std::string& sign, int right);

struct RandomProgram {
  std::string source;
  std::string printed;  // By a plain evaluator.
};

RandomProgram make_random_program(std::uint32_t seed);

}  // namespace byteyard::bsimple
