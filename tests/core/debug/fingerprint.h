#pragma once

#include <cstddef>
#include <string>

#include "emu/machine.h"

namespace byteyard {

// Of all that a machine shows: its memories, its picture and its registers.
inline std::size_t fingerprint_of(emu::Machine& machine) {
  std::string state;
  const auto add = [&](auto span) {
    state.append(reinterpret_cast<const char*>(span.data()), span.size_bytes());
  };
  for (const emu::Processor* processor : machine.processors()) {
    add(processor->memory());
    state += std::to_string(processor->instructions());
  }
  add(machine.picture().pixels);
  for (const auto& values : {machine.registers(), machine.words(1000)}) {
    for (const emu::Register& each : values) {
      state += std::to_string(each.value) + each.digits + " ";
    }
  }
  return std::hash<std::string>()(state);
}

}  // namespace byteyard
