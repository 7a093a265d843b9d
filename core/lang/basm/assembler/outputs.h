#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/formats/cpc/amsdos.h"
#include "core/lang/basm/assembler/memory.h"
#include "emu/cpc/snapshot.h"

namespace byteyard::basm {

struct Assembly;

// A SAVE. It is carried out after the last pass, so it may name bytes further down.
struct Save {
  Origin origin;
  std::string name;
  std::string disc;  // The image to put it in, if any.
  Paging paging;
  std::optional<std::int32_t> start;
  std::optional<std::int32_t> size;
  std::optional<cpc::FileType> header;
};

// What the source has asked for besides its bytes.
struct Outputs {
  std::optional<std::int32_t> entry;
  bool is_basic = false;  // It starts with a LOCOMOTIVE block.
  std::vector<Save> saves;
  std::vector<std::string> raw_files;

  // Once a source sets up its own snapshot, that is also how it is run.
  std::optional<emu::cpc::SnapshotFile> snapshot;
  bool has_program_counter = false;
  std::vector<std::string> snapshot_files;
  std::vector<emu::Address> breakpoints;

  std::optional<std::string> cartridge_file;  // Empty if BUILDCPR names none.

  // The source map entries at which NOLIST and LIST take turns, NOLIST first.
  std::vector<std::size_t> listing_turns;
  // EXPORT and NOEXPORT: a name counts for the names under it too.
  bool exports_by_default = true;
  std::map<std::string, bool> export_rules;
};

inline constexpr int first_cartridge_page = Paging::first_loose_page;
inline constexpr int cartridge_banks = 32;

// Makes the program, its files and its exports of what the last pass left.
Program finish(Assembly& assembly);

}  // namespace byteyard::basm
