#pragma once

#include "core/lang/bsimple/syntax/expression_parser.h"

namespace byteyard::bsimple {

// All the memory that MOS gives a program.
inline constexpr int most_words = 0x70000 / word_size;

struct Declaration {
  Token name;
  int words = 1;
};

Declaration parse_declaration(TokenReader& tokens, const Inputs& inputs);

// Reads the parameters and the body into `scope.function`.
void parse_function(FunctionScope& scope);

}  // namespace byteyard::bsimple
