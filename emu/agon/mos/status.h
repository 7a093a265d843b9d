#pragma once

#include <optional>
#include <string_view>

#include "emu/agon/types.h"

namespace byteyard::emu::agon {

// The results of MOS calls. Those below 20 are FatFS's.
enum class Status : Byte {
  ok = 0,
  disk_error = 1,
  no_file = 4,
  no_path = 5,
  invalid_name = 6,
  denied = 7,
  exists = 8,
  invalid_object = 9,
  too_many_open_files = 18,
  invalid_parameter = 19,
  invalid_command = 20,
  out_of_memory = 22,
  not_implemented = 23,
  overlaps_system = 24,
};

// Programs show these, so they are MOS's own.
inline std::optional<std::string_view> message_of(Long status) {
  static constexpr std::string_view messages[] = {"OK",
                                                  "Error accessing SD card",
                                                  "Internal error",
                                                  "SD card failure",
                                                  "Could not find file",
                                                  "Could not find path",
                                                  "Invalid path name",
                                                  "Access denied or directory full",
                                                  "Access denied",
                                                  "Invalid file/directory object",
                                                  "SD card is write protected",
                                                  "Logical drive number is invalid",
                                                  "Volume has no work area",
                                                  "No valid FAT volume",
                                                  "Error occurred during mkfs",
                                                  "Volume timeout",
                                                  "Volume locked",
                                                  "LFN working buffer could not be allocated",
                                                  "Too many open files",
                                                  "Invalid parameter",
                                                  "Invalid command",
                                                  "Invalid executable",
                                                  "Out of memory",
                                                  "Not implemented",
                                                  "Load overlaps system area",
                                                  "Bad string",
                                                  "Too deep"};
  return status < std::size(messages) ? std::optional(messages[status]) : std::nullopt;
}

}  // namespace byteyard::emu::agon
