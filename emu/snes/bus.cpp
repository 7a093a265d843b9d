// The long way to an address: registers, save RAM, a snippet, or nothing at all.

#include "emu/snes/b_bus.h"
#include "emu/snes/console.h"
#include "emu/snes/snes.h"

namespace byteyard::emu::snes {
namespace {

// A read takes its byte this long before its cycle ends.
constexpr int read_lead = 4;

constexpr bool is_b_bus(Long address) {
  return is_system_bank(address) && bits(address, 8, 8) == 0x21;
}

constexpr bool is_cpu_register(Long address) {
  return is_system_bank(address) && bits(address, 0, 16) >= 0x4000 && bits(address, 0, 16) < 0x4380;
}

// Work RAM has one set of address pins, so it cannot be both ends of a transfer.
constexpr bool is_ram_to_ram(Long address, Byte port) {
  return port == b_bus::wmdata && work_ram_offset(address);
}

}  // namespace

Address Console::locate(Long address) const {
  if (const auto offset = snippet_ ? snippet_->offset(address) : std::nullopt) {
    return *offset;
  }
  if (const auto offset = work_ram_offset(address)) {
    return outside_rom + work_ram_address + *offset;
  }
  if (const auto offset = cartridge_.rom_offset(address)) {
    return cartridge_.copier_header_size + *offset;
  }
  return outside_rom + address;
}

std::optional<MemoryWord> Console::peek(Long address) const {
  if (const auto offset = work_ram_offset(address)) {
    return MemoryWord{state_.work_ram[*offset], static_cast<Place>(*offset)};
  }
  const bool exists = cartridge_.save_ram_offset(address) || cartridge_.rom_offset(address) ||
                      (snippet_ && snippet_->offset(address));
  return exists ? std::optional(MemoryWord{read_memory(address)}) : std::nullopt;
}

// False if the address is not in work RAM.
bool Console::note_access(Long address, bool is_write) {
  const auto offset = work_ram_offset(address);
  if (offset && accesses_ != nullptr) {
    accesses_->push_back({static_cast<Place>(*offset), is_write});
  }
  return offset.has_value();
}

Byte Console::fetch_slowly(Long address) {
  if (!snippet_) {
    return read_slowly(address);
  }
  state_.clock += access_clocks(address, state_.fast_rom);
  return state_.open_bus = peek_code(address);
}

// Work RAM comes this way only while it is traced, and must then take the time that it always does.
Byte Console::read_slowly(Long address) {
  if (note_access(address, false)) {
    pass_cycle(pages_[address / Page::size]);
    return state_.open_bus = read_memory(address);
  }
  state_.clock += access_clocks(address, state_.fast_rom) - read_lead;
  run_due_events();
  if (is_b_bus(address)) {
    state_.open_bus = read_b_bus(address);
  } else if (is_cpu_register(address)) {
    state_.open_bus = read_cpu_register(address);
  } else {
    state_.open_bus = read_memory(address);
  }
  state_.clock += read_lead;
  return state_.open_bus;
}

void Console::write_slowly(Long address, Byte value) {
  state_.clock += access_clocks(address, state_.fast_rom);
  if (!note_access(address, true)) {
    run_due_events();
  }
  state_.open_bus = value;
  if (is_b_bus(address)) {
    write_b_bus(address, value);
  } else if (is_cpu_register(address)) {
    write_cpu_register(address, value);
    deadline_ = 0;
  } else {
    write_memory(address, value);
  }
}

Byte Console::peek_code(Long address) const {
  const auto offset = snippet_ ? snippet_->offset(address) : std::nullopt;
  return offset && !snippet_->runs_from_ram(address) ? snippet_->bytes[*offset]
                                                     : read_memory(address);
}

Byte Console::read_memory(Long address) const {
  if (const auto offset = work_ram_offset(address)) {
    return state_.work_ram[*offset];
  }
  if (const auto offset = cartridge_.save_ram_offset(address)) {
    return state_.save_ram[*offset];
  }
  if (const auto offset = cartridge_.rom_offset(address)) {
    return cartridge_.rom[*offset];
  }
  const auto offset = snippet_ ? snippet_->offset(address) : std::nullopt;
  return offset ? snippet_->bytes[*offset] : state_.open_bus;
}

void Console::write_memory(Long address, Byte value) {
  if (const auto in_work_ram = work_ram_offset(address)) {
    state_.work_ram[*in_work_ram] = value;
  } else if (const auto in_save_ram = cartridge_.save_ram_offset(address)) {
    state_.save_ram[*in_save_ram] = value;
  }
}

Byte Console::read_for_dma(Long address) {
  const Page& page = pages_[address / Page::size];
  if (page.readable != nullptr) {
    return state_.open_bus = page.take(page.readable, address);
  }
  note_access(address, false);
  return state_.open_bus = read_memory(address);
}

void Console::move_to_b_bus(Long address, Byte port) {
  const Byte value = read_for_dma(address);
  if (!is_ram_to_ram(address, port)) {
    write_b_bus(port, value);
  }
}

void Console::move_from_b_bus(Byte port, Long address) {
  state_.open_bus = is_ram_to_ram(address, port) ? 0 : read_b_bus(port);
  note_access(address, true);
  write_memory(address, state_.open_bus);
}

Byte Console::read_b_bus(Byte port) {
  if (port < b_bus::apuio) {
    if (port == b_bus::slhv && bit(state_.io_pins, 7)) {
      state_.ppu.latch_counters(state_.beam, state_.clock);
    }
    return state_.ppu.read(port, state_.beam, state_.open_bus);
  }
  if (port < b_bus::wmdata) {
    catch_up_sound();
    return state_.apu.read_port(port % 4);
  }
  return port == b_bus::wmdata ? next_work_ram_byte(false) : state_.open_bus;
}

void Console::write_b_bus(Byte port, Byte value) {
  if (port < b_bus::apuio) {
    state_.ppu.write(port, value, state_.beam);
  } else if (port < b_bus::wmdata) {
    catch_up_sound();
    state_.apu.write_port(port % 4, value);
    if (port_writes_ != nullptr) {
      port_writes_->push_back({state_.apu.cycles(), port % 4, value});
    }
  } else if (port == b_bus::wmdata) {
    next_work_ram_byte(true) = value;
  } else if (port <= b_bus::wmaddh) {
    const int shift = (port - b_bus::wmaddl) * 8;
    state_.work_ram_port = (state_.work_ram_port & ~(0xFF << shift)) | value << shift;
  }
}

Byte& Console::next_work_ram_byte(bool is_write) {
  const Long offset = state_.work_ram_port++ % state_.work_ram.size();
  note_access(work_ram_address + offset, is_write);
  return state_.work_ram[offset];
}

}  // namespace byteyard::emu::snes
