// The registers inside the CPU's package, at $4016-$437F.

#include "emu/snes/console.h"

namespace byteyard::emu::snes {
namespace {

enum CpuRegister : Word {
  joya = 0x4016,
  joyb,
  nmitimen = 0x4200,
  wrio,
  wrmpya,
  wrmpyb,
  wrdivl,
  wrdivh,
  wrdivb,
  htimel,
  htimeh,
  vtimel,
  vtimeh,
  mdmaen,
  hdmaen,
  memsel,
  rdnmi = 0x4210,
  timeup,
  hvbjoy,
  rdio,
  rddivl,
  rddivh,
  rdmpyl,
  rdmpyh,
  joy1l,
  joy1h,
  joy2l,
  joy2h,
  joy3l,
  joy3h,
  joy4l,
  joy4h,
  dma_channels = 0x4300,
};

constexpr Byte cpu_version = 2;
constexpr Byte grounded_port_2_pins = 0x1C;

}  // namespace

Byte Console::read_cpu_register(Word address) {
  const Byte open_bus = state_.open_bus;
  if (address >= dma_channels) {
    return state_.dma.read(address - dma_channels).value_or(open_bus);
  }
  switch (address) {
    case joya: return (open_bus & 0xFC) | int{state_.pads.shift(0)};
    case joyb: return (open_bus & 0xE0) | grounded_port_2_pins | int{state_.pads.shift(1)};
    case rdnmi: return int{state_.nmi.take_flag()} << 7 | (open_bus & 0x70) | cpu_version;
    case timeup: return int{state_.irq.acknowledge()} << 7 | (open_bus & 0x7F);
    case hvbjoy:
      return int{state_.beam.in_vblank} << 7 | int{state_.beam.in_hblank(state_.clock)} << 6 |
             (open_bus & 0x3E) | int{state_.clock < state_.pads_busy_until};
    case rdio: return state_.io_pins;
    case rddivl: return state_.arithmetic.quotient;
    case rddivh: return state_.arithmetic.quotient >> 8;
    case rdmpyl: return state_.arithmetic.product_or_remainder;
    case rdmpyh: return state_.arithmetic.product_or_remainder >> 8;
    case joy1l: return state_.pads.result(0);
    case joy1h: return state_.pads.result(0) >> 8;
    case joy2l: return state_.pads.result(1);
    case joy2h: return state_.pads.result(1) >> 8;
    case joy3l:
    case joy3h:
    case joy4l:
    case joy4h: return 0;
    default: return open_bus;
  }
}

void Console::write_cpu_register(Word address, Byte value) {
  if (address >= dma_channels) {
    state_.dma.write(address - dma_channels, value);
    return;
  }
  switch (address) {
    case joya: state_.pads.set_strobe(bit(value, 0)); break;
    case nmitimen:
      state_.reads_pads = bit(value, 0);
      state_.nmi.enable(bit(value, 7));
      write_irq_register(address, value);
      break;
    case wrio:
      if (bit(state_.io_pins, 7) && !bit(value, 7)) {
        state_.ppu.latch_counters(state_.beam, state_.clock);
      }
      state_.io_pins = value;
      break;
    case wrmpya: state_.arithmetic.multiplicand = value; break;
    case wrmpyb: state_.arithmetic.multiply(value); break;
    case wrdivl: set_low(state_.arithmetic.dividend, value); break;
    case wrdivh: set_high(state_.arithmetic.dividend, value); break;
    case wrdivb: state_.arithmetic.divide(value); break;
    case htimel:
    case htimeh:
    case vtimel:
    case vtimeh: write_irq_register(address, value); break;
    case mdmaen: state_.dma.start(value); break;
    case hdmaen: state_.dma.enable_hdma(value); break;
    case memsel: state_.fast_rom = bit(value, 0); break;
    default: break;
  }
}

void Console::write_irq_register(Word address, Byte value) {
  IrqTimer::Target target = state_.irq.target();
  switch (address) {
    case htimel: set_low(target.dot, value); break;
    case htimeh: set_high(target.dot, value & 1); break;
    case vtimel: set_low(target.line, value); break;
    case vtimeh: set_high(target.line, value & 1); break;
    default:
      target.uses_dot = bit(value, 4);
      target.uses_line = bit(value, 5);
      break;
  }
  state_.irq.aim(target, state_.beam, state_.clock);
}

}  // namespace byteyard::emu::snes
