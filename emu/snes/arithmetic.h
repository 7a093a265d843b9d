#pragma once

#include "emu/snes/types.h"

namespace byteyard::emu::snes {

// The CPU's unsigned multiplier and divider, which share their result registers.
// Not modelled: the partial results of the 8 or 16 cycles that they take.
struct Arithmetic {
  Byte multiplicand = 0xFF;
  Word dividend = 0xFFFF;
  Word quotient = 0;
  Word product_or_remainder = 0;

  void multiply(Byte multiplier) {
    product_or_remainder = multiplicand * multiplier;
    quotient = multiplier;
  }

  void divide(Byte divisor) {
    quotient = divisor == 0 ? 0xFFFF : dividend / divisor;
    product_or_remainder = divisor == 0 ? dividend : dividend % divisor;
  }
};

}  // namespace byteyard::emu::snes
