#pragma once

#include <string>

#include "core/debug/recording.h"

// The files of --record and --replay.
namespace byteyard::cli {

// Throws a UsageError.
Recording read_recording_file(const std::string& path);
// Throws if a recording could not be written there.
void require_room_for_recording(const std::string& path);
void write_recording_file(const std::string& path, const Recording& recording);

}  // namespace byteyard::cli
