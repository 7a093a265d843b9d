// The commands of mos_oscli.
#include <charconv>

#include "emu/agon/characters.h"
#include "emu/agon/mos/arguments.h"
#include "emu/agon/mos/mos.h"

namespace byteyard::emu::agon {
namespace {

enum class Command {
  list,
  change_folder,
  make_folder,
  remove,
  rename,
  copy,
  load,
  save,
  type,
  clear,
  echo,
  vdu,
  time,
  mount,
  set
};

struct Name {
  std::string_view name;
  Command command;
  std::size_t least_arguments = 0;
};

// An abbreviation, which ends with a dot, means the first name that fits.
constexpr Name names[] = {
    {"cat", Command::list},
    {"dir", Command::list},
    {"ls", Command::list},
    {"cd", Command::change_folder, 1},
    {"cdir", Command::change_folder, 1},
    {"mkdir", Command::make_folder, 1},
    {"delete", Command::remove, 1},
    {"erase", Command::remove, 1},
    {"rm", Command::remove, 1},
    {"rename", Command::rename, 2},
    {"move", Command::rename, 2},
    {"mv", Command::rename, 2},
    {"copy", Command::copy, 2},
    {"cp", Command::copy, 2},
    {"load", Command::load, 1},
    {"save", Command::save, 3},
    {"type", Command::type, 1},
    {"cls", Command::clear},
    {"echo", Command::echo},
    {"vdu", Command::vdu},
    {"time", Command::time},
    {"mount", Command::mount},
    {"set", Command::set, 2},
};

constexpr std::string_view lacking_names[] = {"credits", "do",       "exec", "help",     "hotkey",
                                              "if",      "ifthere",  "jmp",  "loadfile", "mem",
                                              "obey",    "printf",   "run",  "runbin",   "runfile",
                                              "seteval", "setmacro", "show", "try",      "unset"};

constexpr std::size_t longest_typed = 1 << 20;

const Name* find_command(const std::string& word) {
  const std::string_view stem(word.data(), word.size() - 1);
  for (const Name& name : names) {
    if (word == name.name || (word.back() == '.' && name.name.starts_with(stem))) {
      return &name;
    }
  }
  return nullptr;
}

void skip(std::string_view& text, std::string_view characters) {
  text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
}

// Quotes hold a word together. Switches such as -f and -l change nothing here, and are dropped.
std::vector<std::string> split_words(std::string_view text, bool drops_switches) {
  std::vector<std::string> words;
  for (skip(text, " "); !text.empty(); skip(text, " ")) {
    const bool is_quoted = text.front() == '"';
    text.remove_prefix(is_quoted ? 1 : 0);
    const std::size_t end = std::min(text.find(is_quoted ? '"' : ' '), text.size());
    if (is_quoted || !drops_switches || text.front() != '-') {
      words.emplace_back(text.substr(0, end));
    }
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return words;
}

std::optional<int> parse_number(std::string_view text) {
  int base = 16;
  if (text.starts_with('&')) {
    text.remove_prefix(1);
  } else if (text.starts_with("0x")) {
    text.remove_prefix(2);
  } else if (text.ends_with('h') || text.ends_with('H')) {
    text.remove_suffix(1);
  } else {
    base = 10;
  }
  int value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(value)
                                                                  : std::nullopt;
}

// A semicolon after a number makes two bytes of it, as does its size.
std::optional<Bytes> parse_bytes(const std::vector<std::string>& words) {
  Bytes bytes;
  for (std::string_view word : words) {
    const bool is_word = word.ends_with(';');
    const std::optional<int> value = parse_number(word.substr(0, word.size() - (is_word ? 1 : 0)));
    if (!value) {
      return std::nullopt;
    }
    bytes.push_back(low(*value));
    if (is_word || *value > 0xFF) {
      bytes.push_back(high(*value));
    }
  }
  return bytes;
}

// `|M` is control-M, and `||` a bar.
std::string expand_controls(std::string_view text) {
  std::string result;
  for (std::size_t next = 0; next < text.size(); ++next) {
    char letter = text[next];
    if (letter == '|' && next + 1 < text.size()) {
      letter = text[++next];
      letter = letter >= '@' && letter != '|' ? static_cast<char>(letter & 0x1F) : letter;
    }
    result += letter;
  }
  return result;
}

// The names that the wildcards in the last part of `name` stand for, or just that name.
std::vector<std::string> expand_wildcards(FileSystem& files, const std::string& name) {
  const std::string folder = name.substr(0, name.find_last_of('/') + 1);
  const std::string pattern = to_utf8(name.substr(folder.size()));
  const FileSystem::Place place = files.find_folder(folder);
  if (pattern.find_first_of("*?") == std::string::npos || place.status != Status::ok) {
    return {name};
  }
  std::vector<std::string> found;
  for (const Storage::Entry& entry : files.list(place.path)) {
    if (matches_pattern(pattern, entry.name)) {
      found.push_back(folder + from_utf8(entry.name));
    }
  }
  return found;
}

Status change_files(FileSystem& files, Command command, const std::vector<std::string>& words) {
  Status status = Status::no_file;
  for (const std::string& name : expand_wildcards(files, words[0])) {
    switch (command) {
      case Command::remove: status = files.remove(name); break;
      case Command::rename: status = files.rename(name, words[1], true); break;
      default: status = files.copy(name, words[1]); break;
    }
    if (status != Status::ok) {
      break;
    }
  }
  return status;
}

Status save_memory(const Board& board, FileSystem& files, const std::vector<std::string>& words) {
  const std::optional<int> address = parse_number(words[1]);
  const std::optional<int> size = parse_number(words[2]);
  if (!address || !size) {
    return Status::invalid_parameter;
  }
  return files.save(words[0], board.peek_bytes(*address, *size & ez80::long_mask));
}

Status set_time(Hardware& hardware, const std::vector<std::string>& words) {
  constexpr int first_year = 1980;
  Bytes fields;
  for (const std::string& word : words) {
    const std::optional<int> value = parse_number(word);
    if (!value || words.size() != 6) {
      return Status::invalid_parameter;
    }
    fields.push_back(low(static_cast<unsigned>(*value) - (fields.empty() ? first_year : 0)));
  }
  if (!fields.empty()) {
    hardware.vdp.clock.set(fields, hardware.board.cpu.cycles);
  }
  return Status::ok;
}

}  // namespace

Status Mos::run_command(Hardware& hardware, std::string_view line) {
  Board& board = hardware.board;
  skip(line, " *");
  if (line.empty() || line.front() == '#' || line.front() == '|') {
    return Status::ok;
  }
  const std::string word = lower_case(std::string(line.substr(0, line.find(' '))));
  line.remove_prefix(word.size());
  skip(line, " ");
  const Name* name = find_command(word);
  if (name == nullptr) {
    const bool is_known = std::count(std::begin(lacking_names), std::end(lacking_names), word) != 0;
    if (is_known || files.find(word + ".bin").status == Status::ok ||
        (word.ends_with(".bin") && files.find(word).status == Status::ok)) {
      notify(board, is_known ? "The MOS command *" + word + " is not emulated"
                             : "Running one program from another (*" + to_utf8(word) +
                                   ") is not emulated");
    }
    return Status::invalid_command;
  }
  const std::vector<std::string> words = split_words(line, name->command != Command::vdu);
  if (words.size() < name->least_arguments) {
    return Status::invalid_parameter;
  }
  switch (name->command) {
    case Command::list: return list_folder(hardware, words.empty() ? "" : words[0]);
    case Command::change_folder: return files.change_folder(words[0]);
    case Command::make_folder: return files.make_folder(words[0]);
    case Command::remove:
    case Command::rename:
    case Command::copy: return change_files(files, name->command, words);
    case Command::load: {
      const std::optional<int> address =
          words.size() > 1 ? parse_number(words[1]) : std::optional<int>(ram_start);
      return address ? load(board, words[0], *address & ez80::long_mask, 0)
                     : Status::invalid_parameter;
    }
    case Command::save: return save_memory(board, files, words);
    case Command::type: return type_file(hardware, words[0]);
    case Command::clear: send(hardware, "\f"); break;
    case Command::echo: send(hardware, expand_controls(line) + "\r\n"); break;
    case Command::vdu: {
      const std::optional<Bytes> bytes = parse_bytes(words);
      send(hardware, bytes.value_or(Bytes()));
      return bytes ? Status::ok : Status::invalid_parameter;
    }
    case Command::time: {
      const Status status = set_time(hardware, words);
      send(hardware, hardware.vdp.clock.text(board.cpu.cycles) + "\r\n");
      return status;
    }
    case Command::mount: break;
    case Command::set:
      // The host's keyboard layout always applies.
      if (lower_case(words[0]) != "keyboard") {
        notify(board, "The MOS command *set is not emulated, apart from *set keyboard");
        return Status::not_implemented;
      }
      break;
  }
  return Status::ok;
}

Status Mos::list_folder(Hardware& hardware, std::string_view name) {
  constexpr std::size_t size_width = 9;
  const bool has_pattern = name.find_first_of("*?") != std::string_view::npos;
  const std::size_t split = has_pattern ? name.find_last_of('/') + 1 : name.size();
  const std::string pattern = has_pattern ? to_utf8(name.substr(split)) : "*";
  const FileSystem::Place place = files.find_folder(name.substr(0, split));
  if (place.status != Status::ok) {
    return place.status;
  }
  std::string text = "Directory: /" + from_utf8(place.path) + "\r\n";
  for (const Storage::Entry& entry : files.list(place.path)) {
    if (matches_pattern(pattern, entry.name)) {
      const std::string size = entry.is_folder ? "<dir>" : std::to_string(entry.size);
      text.append(size_width - std::min(size.size(), size_width), ' ');
      text += size + ' ' + from_utf8(entry.name) + "\r\n";
    }
  }
  send(hardware, text);
  return Status::ok;
}

// Control characters are shown, not obeyed.
Status Mos::type_file(Hardware& hardware, std::string_view name) {
  Shared<Bytes> bytes;
  const Status status = files.load(name, bytes);
  if (bytes->size() > longest_typed) {
    return Status::out_of_memory;
  }
  std::string text;
  for (const Byte byte : *bytes) {
    if (byte == '\n') {
      text += "\r\n";
    } else if (byte >= ' ' || byte == '\t' || byte == '\r') {
      text += static_cast<char>(byte);
    } else {
      text += {'|', static_cast<char>(byte + '@')};
    }
  }
  send(hardware, text);
  return status;
}

}  // namespace byteyard::emu::agon
