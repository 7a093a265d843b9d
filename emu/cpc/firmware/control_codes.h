#pragma once

#include <array>

#include "emu/cpc/types.h"

namespace byteyard::emu::cpc::firmware {

struct Call;

// TXT OUTPUT: prints a character, or gathers a control code and its parameters and obeys it.
class ControlCodes {
 public:
  static int parameter_count(Byte code);

  void output(Call& call, Byte code);
  void reset() { count_ = 0; }

 private:
  void obey(Call& call) const;

  std::array<Byte, 10> bytes_{};
  int count_ = 0;
};

}  // namespace byteyard::emu::cpc::firmware
