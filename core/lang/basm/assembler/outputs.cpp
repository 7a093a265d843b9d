#include "core/lang/basm/assembler/outputs.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/formats/cpc/disc.h"
#include "core/formats/cpc/format_error.h"
#include "core/formats/cpc/packaging.h"
#include "core/formats/cpc/snapshot_file.h"
#include "core/lang/basm/assembler/assembly.h"
#include "core/lang/basm/failure.h"
#include "core/program/listing.h"
#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard::basm {
namespace {

namespace sna = emu::cpc::sna;

Bytes to_bytes(const std::string& text) {
  return {text.begin(), text.end()};
}

Bytes content_of(Assembly& assembly, const Save& save) {
  const AddressRange extent = assembly.memory.extent(save.paging.page);
  const std::int32_t start = save.start.value_or(std::min(extent.first, Memory::size - 1));
  const std::int32_t size = save.size.value_or(std::max(0, extent.last + 1 - start));
  if (size > Memory::size - start) {
    throw cpc::FormatError(
        fmt::format("{} bytes from #{:04X} run past the end of memory", size, start));
  }
  assembly.budget.spend(size);
  Bytes bytes = assembly.memory.bytes_at(save.paging, {start, start + size - 1});
  if (!save.header) {
    return bytes;
  }
  const bool is_basic = save.header == cpc::FileType::basic;
  return cpc::with_header(save.name, *save.header, is_basic ? cpc::basic_address : start,
                          is_basic ? 0 : assembly.pass.outputs.entry.value_or(start), bytes);
}

// A disc that exists keeps its other files.
void save_to_disc(Assembly& assembly, const Save& save, std::map<std::string, Bytes>& files) {
  const auto written = files.find(save.disc);
  const std::optional<Bytes> image =
      written != files.end() ? written->second : assembly.context.files.read(save.disc);
  if (!image && assembly.context.files.exists(save.disc)) {
    throw cpc::FormatError(describe_unreadable(save.disc));
  }
  cpc::Disc disc = image ? cpc::Disc(*image) : cpc::Disc();
  assembly.budget.spend(disc.image().size() / Budget::bytes_per_step);
  disc.write(save.name, content_of(assembly, save));
  files[save.disc] = disc.image();
}

std::map<std::string, Bytes> saved_files(Assembly& assembly) {
  std::map<std::string, Bytes> files;
  for (const Save& save : assembly.pass.outputs.saves) {
    try {
      if (!save.disc.empty()) {
        save_to_disc(assembly, save, files);
        continue;
      }
      // A file with a header has the name that its header has, in capitals.
      const std::string_view folder = folder_of(save.name);
      const std::string name = save.name.substr(folder.size());
      files[std::string(folder) + (save.header ? upper_case(name) : name)] =
          content_of(assembly, save);
    } catch (const cpc::FormatError& error) {
      assembly.reporter.error_at(
          save.origin, fmt::format("cannot save to '{}': {}",
                                   save.disc.empty() ? save.name : save.disc, error.what()));
    } catch (Fatal& fatal) {
      fatal.origin = save.origin;
      throw;
    }
  }
  return files;
}

// WinAPE's chunk: for each, the address, whether it is in the second 64K, and no condition.
void append_breakpoints(Bytes& file, const std::vector<emu::Address>& breakpoints) {
  const auto put = [&](std::size_t number, int size) {
    for (int index = 0; index < size; ++index) {
      file.push_back(static_cast<std::uint8_t>(number >> (8 * index)));
    }
  };
  file[sna::version] = 3;
  file.insert(file.end(), {'B', 'R', 'K', 'S'});
  put(5 * breakpoints.size(), 4);
  for (const emu::Address address : breakpoints) {
    put(address, 3);
    put(0, 2);
  }
}

Bytes snapshot_file(const emu::Image& image, const Outputs& outputs) {
  emu::cpc::SnapshotFile snapshot = outputs.snapshot ? *outputs.snapshot : cpc::snapshot_of(image);
  if (outputs.snapshot) {
    cpc::place_in(snapshot, image);
    if (!outputs.has_program_counter) {
      snapshot.set_word(sna::pc, static_cast<int>(image.entry));
    }
  }
  Bytes file = cpc::write_snapshot_file(std::move(snapshot));
  if (!outputs.breakpoints.empty()) {
    append_breakpoints(file, outputs.breakpoints);
  }
  return file;
}

Bytes cartridge_file(Assembly& assembly) {
  std::vector<Bytes> banks;
  for (int bank = 0; bank < cartridge_banks; ++bank) {
    const int page = first_cartridge_page + bank;
    AddressRange extent = assembly.memory.extent(page);
    // A bank is paged in at a multiple of 16K, wherever its first byte is.
    extent.first -= extent.first % static_cast<std::int32_t>(cpc::bank_size);
    if (extent.last >= extent.first) {
      banks.resize(bank);
      banks.push_back(assembly.memory.bytes_at({page}, extent));
      if (banks.back().size() > cpc::bank_size) {
        assembly.reporter.error_at({}, fmt::format("bank {} of the cartridge is over 16K", bank));
      }
    }
  }
  return cpc::cartridge_of(banks);
}

bool is_exported(const Outputs& outputs, std::string name) {
  for (; !name.empty(); name.resize(name.rfind('.') == std::string::npos ? 0 : name.rfind('.'))) {
    if (const auto rule = outputs.export_rules.find(name); rule != outputs.export_rules.end()) {
      return rule->second;
    }
  }
  return outputs.exports_by_default;
}

void add_formats(Assembly& assembly, Program& program) {
  const Outputs& outputs = assembly.pass.outputs;
  const std::string name = assembly.context.main.path;
  const emu::Image& image = program.image;
  const AddressRange extent = assembly.memory.extent(assembly.memory.active_page());
  const auto add = [&](const char* label, const char* extension, Format::Maker make) {
    program.formats.push_back({label, extension, std::move(make)});
  };
  if (!image.segments.empty()) {
    add("With an AMSDOS header", ".bin",
        [name, extent, entry = image.entry, is_basic = outputs.is_basic](const Program& built,
                                                                         const SourceSet&) {
          return cpc::with_header(with_extension(name, is_basic ? ".bas" : ".bin"),
                                  is_basic ? cpc::FileType::basic : cpc::FileType::binary,
                                  extent.first, is_basic ? 0 : entry, built.output);
        });
    add("Snapshot", ".sna", [image, outputs](const Program&, const SourceSet&) {
      return snapshot_file(image, outputs);
    });
  }
  if (cpc::fits_a_disc(image)) {
    add("Disc", ".dsk",
        [image, name, is_basic = outputs.is_basic](const Program&, const SourceSet&) {
          return cpc::disc_of(image, name, is_basic);
        });
  }
  add("Listing", ".lst",
      [turns = outputs.listing_turns](const Program& built, const SourceSet& sources) {
        return to_bytes(write_listing(built, sources, [&](std::size_t index) {
          return (std::upper_bound(turns.begin(), turns.end(), index) - turns.begin()) % 2 == 0;
        }));
      });
  add("Symbols", ".sym", [](const Program& built, const SourceSet&) {
    std::string text;
    for (const Symbol& symbol : built.symbols) {
      text +=
          fmt::format("{} equ #{:04X}\n", symbol.name, static_cast<std::uint32_t>(symbol.value));
    }
    return to_bytes(text);
  });
}

}  // namespace

Program finish(Assembly& assembly) {
  const Outputs& outputs = assembly.pass.outputs;
  std::map<std::string, Bytes> files = saved_files(assembly);
  Program program = assembly.memory.to_program();
  program.image.entry = outputs.entry.value_or(program.image.entry);
  program.symbols = assembly.symbols.exported();
  std::erase_if(program.symbols,
                [&](const Symbol& symbol) { return !is_exported(outputs, symbol.name); });
  add_formats(assembly, program);

  for (const std::string& path : outputs.raw_files) {
    files[path] = program.output;
  }
  for (const std::string& path : outputs.snapshot_files) {
    files[path] = snapshot_file(program.image, outputs);
  }
  if (outputs.cartridge_file) {
    const Bytes cartridge = cartridge_file(assembly);
    program.formats.push_back({"Cartridge", ".cpr", [cartridge](const Program&, const SourceSet&) {
                                 return Bytes(cartridge);
                               }});
    program.why_it_cannot_run = "A cartridge needs a CPC Plus, which Byteyard does not emulate.";
    if (!outputs.cartridge_file->empty()) {
      files[*outputs.cartridge_file] = cartridge;
    }
  } else if (outputs.is_basic && !outputs.entry) {
    program.why_it_cannot_run =
        "This program starts in BASIC, which Byteyard's firmware lacks. Name the address of its "
        "machine code with RUN, or download it as a disc.";
  }
  if (outputs.snapshot) {
    program.image.bytecode = cpc::image_of_snapshot(snapshot_file(program.image, outputs)).bytecode;
  }
  for (auto& [path, bytes] : files) {
    program.files.push_back({path, std::move(bytes)});
  }
  return program;
}

}  // namespace byteyard::basm
