// The cassette pack, with the meanings that the disc system gives it.

#include <fmt/format.h>

#include <algorithm>

#include "emu/cpc/firmware/amsdos_header.h"
#include "emu/cpc/firmware/call.h"

namespace byteyard::emu::cpc::firmware {
namespace {

constexpr Word input_header = 0xB980;
constexpr Word output_header = 0xB9C0;
constexpr int shown_header_size = 64;
constexpr Byte text_type = 0x16;
constexpr Byte end_of_text = 0x1A;

// What A holds after a failure. From #80 up, the user has been told.
constexpr Byte wrong_state = 0x0E;
constexpr Byte end_of_file = 0x0F;
constexpr Byte not_found = 0x92;
constexpr Byte disc_full = 0x94;
constexpr Byte bad_name = 0xA0;

void succeed(Call& call) {
  call.set_carry(true);
  call.set_zero(false);
}

void fail(Call& call, Byte code, std::string_view message = {}) {
  for (const char letter : message) {
    call.variables.control_codes.output(call, letter);
  }
  call.cpu.a = code;
  call.set_carry(false);
  call.set_zero(!message.empty());
}

// The name at HL, without any drive or user. Nothing if a disc could not hold it.
std::optional<std::string> given_name(const Call& call) {
  std::string name;
  for (int index = 0; index < high(call.cpu.bc); ++index) {
    name += static_cast<char>(call.memory.peek(call.cpu.hl + index) & 0x7F);
  }
  std::erase(name, ' ');
  name = in_capitals(name.substr(name.find(':') + 1));
  const std::size_t dot = std::min(name.find('.'), name.size());
  const auto is_valid = [](std::string_view part, std::size_t longest) {
    return part.size() <= longest &&
           part.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!#$&'+-@^_`{}~") ==
               std::string_view::npos;
  };
  if (dot == 0 || !is_valid(name.substr(0, dot), 8) ||
      !is_valid(name.substr(std::min(dot + 1, name.size())), 3)) {
    return std::nullopt;
  }
  return dot + 1 == name.size() ? name.substr(0, dot) : name;
}

std::string padded(const std::string& name) {
  const std::size_t dot = name.find('.');
  return fmt::format("{:8}{:3}", name.substr(0, dot),
                     dot == std::string::npos ? "" : name.substr(dot + 1));
}

void show_header(Call& call, Word address, const amsdos::Header& header) {
  const std::vector<Byte> bytes = amsdos::write_header(header);
  for (int index = 0; index < shown_header_size; ++index) {
    call.memory.poke(address + index, bytes[index]);
  }
  call.cpu.hl = address;
}

void open_input(Call& call) {
  const std::optional<std::string> name = given_name(call);
  if (call.disc.input) {
    return fail(call, wrong_state);
  }
  if (!name) {
    return fail(call, bad_name, "Bad command\r\n");
  }
  for (const char* extension : {"", ".BAS", ".BIN"}) {
    std::optional<Disc::Bytes> bytes = call.disc.read(*name + extension);
    if (!bytes) {
      continue;
    }
    const std::optional<amsdos::Header> found = amsdos::read_header(*bytes);
    const amsdos::Header header = found.value_or(amsdos::Header{padded(*name), text_type});
    const std::size_t start = found ? amsdos::header_size : 0;
    bytes->resize(found ? start + header.length : bytes->size());
    call.disc.input = {*name + extension, std::move(*bytes), start};
    show_header(call, input_header, header);
    call.cpu.a = header.type;
    call.cpu.bc = static_cast<Word>(header.length);
    call.cpu.de = header.load;
    return succeed(call);
  }
  fail(call, not_found, *name + " not found\r\n");
}

// The next byte of the input, or else the call has failed.
std::optional<Byte> next_byte(Call& call) {
  const std::optional<Disc::OpenFile>& file = call.disc.input;
  if (!file || file->position >= file->bytes.size()) {
    fail(call, file ? end_of_file : wrong_state);
    return std::nullopt;
  }
  const Byte byte = file->bytes[file->position];
  succeed(call);
  call.set_carry(byte != end_of_text);
  return byte;
}

void read_character(Call& call) {
  if (const std::optional<Byte> byte = next_byte(call); byte && call.disc.input) {
    call.cpu.a = *byte;
    ++call.disc.input->position;
  }
}

void put_back(Call& call) {
  if (call.disc.input && call.disc.input->position > 0) {
    --call.disc.input->position;
  }
}

void read_whole(Call& call) {
  if (!call.disc.input) {
    return fail(call, wrong_state);
  }
  Disc::OpenFile& file = *call.disc.input;
  const std::optional<amsdos::Header> header = amsdos::read_header(file.bytes);
  if (!header) {
    call.job.refusal = fmt::format(
        "cannot load {}, which has no AMSDOS header; write it with SAVE …, AMSDOS", file.name);
    return;
  }
  for (; file.position < file.bytes.size(); ++file.position) {
    call.memory.poke(call.cpu.hl++, file.bytes[file.position]);
  }
  call.cpu.hl = header->entry;
  succeed(call);
}

void close_input(Call& call) {
  if (!call.disc.input) {
    return fail(call, wrong_state);
  }
  call.disc.input.reset();
  succeed(call);
}

void open_output(Call& call) {
  const std::optional<std::string> name = given_name(call);
  if (call.disc.output) {
    return fail(call, wrong_state);
  }
  if (!name) {
    return fail(call, bad_name, "Bad command\r\n");
  }
  call.disc.output = {*name};
  show_header(call, output_header, {padded(*name), text_type});
  succeed(call);
}

void write_character(Call& call) {
  if (!call.disc.output) {
    return fail(call, wrong_state);
  }
  if (call.disc.output->bytes.size() >= Disc::capacity) {
    return fail(call, disc_full, "Disc full\r\n");
  }
  call.disc.output->bytes.push_back(call.cpu.a);
  succeed(call);
}

void write_whole(Call& call) {
  if (!call.disc.output || !call.disc.output->bytes.empty()) {
    return fail(call, wrong_state);
  }
  Disc::OpenFile& file = *call.disc.output;
  const z80::Registers& cpu = call.cpu;
  if (file.name.find('.') == std::string::npos && cpu.a < 4) {
    file.name += cpu.a < 2 ? ".BAS" : ".BIN";
  }
  file.bytes = amsdos::write_header({padded(file.name), cpu.a, cpu.hl, cpu.bc, cpu.de});
  for (int index = 0; index < cpu.de; ++index) {
    file.bytes.push_back(call.memory.peek(cpu.hl + index));
  }
  succeed(call);
}

void close_output(Call& call) {
  std::optional<Disc::OpenFile> file = std::exchange(call.disc.output, std::nullopt);
  if (!file) {
    return fail(call, wrong_state);
  }
  if (!file->bytes.empty() && !call.disc.write(file->name, std::move(file->bytes))) {
    return fail(call, disc_full, "Disc full\r\n");
  }
  succeed(call);
}

void abandon_both(Call& call) {
  call.disc.input.reset();
  call.disc.output.reset();
}

constexpr Entry disc_table[] = {
    {0xBC65, "CAS INITIALISE", 300, abandon_both},
    {0xBC68, "CAS SET SPEED"},
    {0xBC6B, "CAS NOISY", 90, [](Call&) {}},  // A disc has no prompts to turn off.
    {0xBC6E, "CAS START MOTOR"},
    {0xBC71, "CAS STOP MOTOR"},
    {0xBC74, "CAS RESTORE MOTOR"},
    {0xBC77, "CAS IN OPEN", 20000, open_input},
    {0xBC7A, "CAS IN CLOSE", 300, close_input},
    {0xBC7D, "CAS IN ABANDON", 300, [](Call& call) { call.disc.input.reset(); }},
    {0xBC80, "CAS IN CHAR", 300, read_character},
    {0xBC83, "CAS IN DIRECT", 20000, read_whole},
    {0xBC86, "CAS RETURN", 300, put_back},
    {0xBC89, "CAS TEST EOF", 300, [](Call& call) { next_byte(call); }},
    {0xBC8C, "CAS OUT OPEN", 20000, open_output},
    {0xBC8F, "CAS OUT CLOSE", 200000, close_output},
    {0xBC92, "CAS OUT ABANDON", 300, [](Call& call) { call.disc.output.reset(); }},
    {0xBC95, "CAS OUT CHAR", 300, write_character},
    {0xBC98, "CAS OUT DIRECT", 20000, write_whole},
    {0xBC9B, "CAS CATALOG"},
    {0xBC9E, "CAS WRITE"},
    {0xBCA1, "CAS READ"},
    {0xBCA4, "CAS CHECK"},
};

}  // namespace

std::span<const Entry> disc_entries() {
  return disc_table;
}

}  // namespace byteyard::emu::cpc::firmware
