// The calls of RST 08h on files and folders. Each function is false for a call that is not its own.
#include "emu/agon/characters.h"
#include "emu/agon/mos/arguments.h"
#include "emu/agon/mos/functions.h"
#include "emu/agon/mos/mos.h"

namespace byteyard::emu::agon {
namespace {

constexpr Byte last_handle = 8;
constexpr std::size_t most_listings = 64;

// The fields of FatFS's structures that programs read.
namespace fil {
constexpr Long size = 11;
constexpr Long mode = 15;
constexpr Long position = 17;
constexpr Long stride = 64;
}  // namespace fil

namespace filinfo {
constexpr Long size = 0;
constexpr Long date = 4;
constexpr Long attributes = 8;
constexpr Long short_name = 9;
constexpr Long name = 22;
constexpr Byte is_folder = 0x10;
constexpr Byte is_archive = 0x20;
constexpr Word new_year_2025 = 45 << 9 | 1 << 5 | 1;
}  // namespace filinfo

Long structure_of(Byte handle) {
  return system_area + fil::stride * handle;
}

std::uint32_t number_at(const Board& board, Long value) {
  const Long address = pointer(board, value);
  return board.peek_long(address) | std::uint32_t{board.peek(address + 3)} << 24;
}

void describe(Board& board, Long address, const Storage::Entry& entry) {
  board.poke_number(address + filinfo::size, entry.size, 4);
  board.poke_number(address + filinfo::date, filinfo::new_year_2025, 4);
  board.poke_number(address + filinfo::attributes,
                    entry.is_folder ? filinfo::is_folder : filinfo::is_archive, 1);
  board.poke_number(address + filinfo::short_name, 0, 1);
  put_text(board, address + filinfo::name, from_utf8(entry.name), 256);
}

Long read_into(Board& board, FileSystem& files, OpenFile& file, Long buffer, Long size) {
  const ByteSpan bytes = files.read(file, count(board, size));
  board.poke(pointer(board, buffer), bytes);
  return bytes.size();
}

Long write_from(Board& board, FileSystem& files, OpenFile& file, Long buffer, Long size) {
  files.cycles += count(board, size);
  return files.write(file, board.peek_bytes(pointer(board, buffer), count(board, size)));
}

void read_line(Board& board, FileSystem& files, OpenFile& file) {
  ez80::Cpu& cpu = board.cpu;
  std::string line;
  while (line.size() + 1 < count(board, cpu.bc) && !line.ends_with('\n')) {
    const ByteSpan next = files.read(file, 1);
    if (next.empty()) {
      break;
    }
    line += static_cast<char>(next[0]);
  }
  put_text(board, pointer(board, cpu.de), line, count(board, cpu.bc));
  cpu.de = line.empty() ? 0 : cpu.de;
}

Long length_of_string(const Board& board, Long value) {
  Long length = 0;
  while (length < ez80::word_mask && board.peek(pointer(board, value) + length) != 0) {
    ++length;
  }
  return length;
}

Status permits(const OpenFile& file, Byte access) {
  return (file.mode & access) != 0 ? Status::ok : Status::denied;
}

// The ffs_ calls on a file that is open.
void use_structure(Board& board, FileSystem& files, OpenFile& file) {
  ez80::Cpu& cpu = board.cpu;
  const auto function = static_cast<Function>(cpu.a);
  set_status(board, Status::ok);
  switch (function) {
    case Function::ffs_fread:
      cpu.bc = read_into(board, files, file, cpu.de, cpu.bc);
      set_status(board, permits(file, open_mode::read));
      break;
    case Function::ffs_fwrite:
      cpu.bc = write_from(board, files, file, cpu.de, cpu.bc);
      set_status(board, permits(file, open_mode::write));
      break;
    case Function::ffs_flseek: files.seek(file, cpu.de | cpu.bc << 24); break;
    case Function::ffs_flseek_p: files.seek(file, number_at(board, cpu.de)); break;
    case Function::ffs_ftruncate:
      set_status(board, permits(file, open_mode::write));
      if (cpu.a == 0) {
        file.bytes.edit().resize(file.position);
        file.has_changed = true;
      }
      break;
    case Function::ffs_fsync: set_status(board, files.flush(file)); break;
    case Function::ffs_fgets: read_line(board, files, file); break;
    case Function::ffs_fputc: cpu.bc = files.write(file, std::array{low(cpu.bc)}); break;
    case Function::ffs_fputs:
      cpu.bc = write_from(board, files, file, cpu.de, length_of_string(board, cpu.de));
      break;
    case Function::ffs_ftell: board.poke_number(pointer(board, cpu.de), file.position, 4); break;
    case Function::ffs_fsize:
      board.poke_number(pointer(board, cpu.de), file.bytes->size(), 4);
      break;
    case Function::ffs_feof: cpu.a = file.is_at_end() ? 1 : 0; break;
    default: break;  // ffs_ferror: the card never fails.
  }
}

}  // namespace

void Mos::mirror(Board& board, Long id) {
  if (const OpenFile* file = files.file(id)) {
    board.poke_number(id + fil::size, file->bytes->size(), 4);
    board.poke_number(id + fil::mode, file->mode, 2);
    board.poke_number(id + fil::position, file->position, 4);
  }
}

bool Mos::call_on_handle(Board& board) {
  ez80::Cpu& cpu = board.cpu;
  const Byte handle = low(cpu.bc);
  Long id = structure_of(handle);
  OpenFile closed;
  OpenFile& file = files.file(id) != nullptr ? *files.file(id) : closed;
  switch (const auto function = static_cast<Function>(cpu.a)) {
    case Function::mos_fopen: {
      Byte free = 1;
      while (free <= last_handle && files.file(structure_of(free)) != nullptr) {
        ++free;
      }
      id = structure_of(free);
      cpu.a =
          free <= last_handle && files.open(id, text_at(board, cpu.hl), low(cpu.bc)) == Status::ok
              ? free
              : 0;
      break;
    }
    case Function::mos_fclose:
      cpu.a = 0;
      for (Byte other = 1; other <= last_handle; ++other) {
        if (handle == other || handle == 0) {
          files.close(structure_of(other));
        }
        cpu.a += files.file(structure_of(other)) != nullptr ? 1 : 0;
      }
      break;
    case Function::mos_fgetc: {
      const ByteSpan byte = files.read(file, 1);
      cpu.a = byte.empty() ? 0 : byte[0];
      set_carry(board, file.is_at_end());
      break;
    }
    case Function::mos_fputc: files.write(file, std::array{high(cpu.bc)}); break;
    case Function::mos_feof: cpu.a = file.is_at_end() ? 1 : 0; break;
    case Function::mos_getfil: cpu.hl = &file != &closed ? id : 0; break;
    case Function::mos_fread: cpu.de = read_into(board, files, file, cpu.hl, cpu.de); break;
    case Function::mos_fwrite: cpu.de = write_from(board, files, file, cpu.hl, cpu.de); break;
    case Function::mos_flseek:
    case Function::mos_flseek_p:
      files.seek(file, function == Function::mos_flseek ? cpu.hl | cpu.de << 24
                                                        : number_at(board, cpu.hl));
      set_status(board, &file != &closed ? Status::ok : Status::invalid_object);
      break;
    default: return false;
  }
  mirror(board, id);
  return true;
}

bool Mos::call_on_structure(Board& board) {
  ez80::Cpu& cpu = board.cpu;
  // The pointer that mos_getfil gives is a long one in either mode.
  const Long id = files.file(cpu.hl) != nullptr ? cpu.hl : pointer(board, cpu.hl);
  const auto function = static_cast<Function>(cpu.a);
  const auto is_between = [function](Function first, Function last) {
    return function >= first && function <= last;
  };
  if (function == Function::ffs_fopen) {
    set_status(board, files.open(id, text_at(board, cpu.de), low(cpu.bc)));
  } else if (function == Function::ffs_fclose) {
    set_status(board, files.close(id));
  } else if (!is_between(Function::ffs_fread, Function::ffs_fsync) &&
             !is_between(Function::ffs_fgets, Function::ffs_fputs) &&
             !is_between(Function::ffs_ftell, Function::ffs_ferror) &&
             function != Function::ffs_flseek_p) {
    return false;
  } else if (OpenFile* file = files.file(id)) {
    use_structure(board, files, *file);
  } else {
    OpenFile closed;
    use_structure(board, files, closed);
    set_status(board, Status::invalid_object);
  }
  mirror(board, id);
  return true;
}

// A limit of 0 is none.
Status Mos::load(Board& board, std::string_view name, Long address, Long most) {
  Shared<Bytes> content;
  const Status status = files.load(name, content);
  const ByteSpan bytes = ByteSpan(*content).first(
      most != 0 ? std::min<std::size_t>(most, content->size()) : content->size());
  if (address < ram_end && address + bytes.size() > system_area) {
    return Status::overlaps_system;
  }
  board.poke(address, bytes);
  files.cycles += bytes.size();
  return status;
}

bool Mos::call_on_name(Hardware& hardware) {
  Board& board = hardware.board;
  ez80::Cpu& cpu = board.cpu;
  const std::string name = text_at(board, cpu.hl);
  Status status = Status::ok;
  switch (static_cast<Function>(cpu.a)) {
    case Function::mos_load:
      status = load(board, name, pointer(board, cpu.de), count(board, cpu.bc));
      set_carry(board, status != Status::overlaps_system);
      break;
    case Function::mos_save:
      files.cycles += count(board, cpu.bc);
      status = files.save(name, board.peek_bytes(pointer(board, cpu.de), count(board, cpu.bc)));
      set_carry(board, true);
      break;
    case Function::mos_cd:
    case Function::ffs_chdir: status = files.change_folder(name); break;
    case Function::mos_dir: status = list_folder(hardware, name); break;
    case Function::mos_del:
    case Function::ffs_unlink: status = files.remove(name); break;
    case Function::mos_ren: status = files.rename(name, text_at(board, cpu.de), true); break;
    case Function::ffs_rename: status = files.rename(name, text_at(board, cpu.de), false); break;
    case Function::mos_mkdir:
    case Function::ffs_mkdir: status = files.make_folder(name); break;
    case Function::mos_copy: status = files.copy(name, text_at(board, cpu.de)); break;
    case Function::mos_isdirectory: status = files.find_folder(name).status; break;
    case Function::mos_getleafname:
      cpu.hl = (cpu.hl + name.find_last_of("/:") + 1) & ez80::long_mask;
      break;
    case Function::mos_getabsolutepath: {
      const FileSystem::Place place = files.find(name);
      const std::string path = '/' + from_utf8(place.path);
      put_text(board, pointer(board, cpu.ix), path, count(board, cpu.de));
      status = path.size() < count(board, cpu.de) ? place.status : Status::out_of_memory;
      break;
    }
    case Function::ffs_getcwd:
      put_text(board, pointer(board, cpu.hl), files.current_folder(), count(board, cpu.bc));
      break;
    case Function::ffs_mount: break;
    default: return false;
  }
  set_status(board, status);
  return true;
}

// After the last entry it gives one with no name.
Status Mos::read_listing(Board& board, Long id, Long information) {
  const auto found = listings_.find(id);
  if (found == listings_.end()) {
    return Status::invalid_object;
  }
  Listing& listing = found->second;
  for (const Storage::Entry& entry : files.list(listing.folder)) {
    if (entry.name > listing.last_name && matches_pattern(listing.pattern, entry.name)) {
      listing.last_name = entry.name;
      describe(board, information, entry);
      return Status::ok;
    }
  }
  describe(board, information, {});
  return Status::ok;
}

bool Mos::call_on_folder(Board& board) {
  ez80::Cpu& cpu = board.cpu;
  const Long id = pointer(board, cpu.hl);
  const auto open = [&](Long name, const std::string& pattern) {
    const FileSystem::Place place = files.find_folder(text_at(board, name));
    listings_.erase(id);
    if (listings_.size() >= most_listings) {
      return Status::too_many_open_files;
    }
    if (place.status == Status::ok) {
      listings_[id] = {place.path, to_utf8(pattern)};
    }
    return place.status;
  };
  Status status = Status::ok;
  switch (static_cast<Function>(cpu.a)) {
    case Function::ffs_dopen: status = open(cpu.de, "*"); break;
    case Function::ffs_dclose:
      status = listings_.erase(id) != 0 ? Status::ok : Status::invalid_object;
      break;
    case Function::ffs_dfindfirst: status = open(cpu.bc, text_at(board, cpu.ix)); [[fallthrough]];
    case Function::ffs_dread:
    case Function::ffs_dfindnext:
      status = status == Status::ok ? read_listing(board, id, pointer(board, cpu.de)) : status;
      break;
    case Function::ffs_stat: {
      const FileSystem::Place place = files.find(text_at(board, cpu.de));
      if (place.status == Status::ok) {
        describe(board, id, place.entry);
      }
      status = place.status;
      break;
    }
    default: return false;
  }
  set_status(board, status);
  return true;
}

}  // namespace byteyard::emu::agon
