#pragma once

#include <optional>
#include <vector>

#include "core/lang/baslike/words.h"
#include "emu/baslike/bytecode.h"

namespace byteyard::baslike {

using emu::baslike::Operand;

// Reads the word after an op. The original takes any word that it does not know as 0; programs that
// lean on that still run here, with a warning.
class OperandReader {
 public:
  OperandReader(Diagnostics& diagnostics, bool in_function)
      : diagnostics_(diagnostics), in_function_(in_function) {}

  Operand value(const Word& word) const;       // SET, ADD, MUL, DIV and the IFs
  Operand write_cell(const Word& word) const;  // MDS
  Operand read_cell(const Word& word) const;   // MDX
  Operand returned(const Word& word) const;    // RET
  // PRN. Nothing if the word is text to print.
  std::optional<Operand> printed(const Word& word) const;
  // CAL, whose word is `<a,b,c>`.
  std::vector<Operand> arguments(const Word& word) const;

 private:
  Operand argument(const Word& word) const;
  std::optional<Operand> parameter(const Word& word) const;
  std::int32_t number(const Word& word, std::string_view expected) const;
  std::int32_t cell_number(const Word& word, std::string_view expected) const;

  Diagnostics& diagnostics_;
  bool in_function_;
};

}  // namespace byteyard::baslike
