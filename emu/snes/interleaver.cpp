#include "emu/snes/interleaver.h"

namespace byteyard::emu::snes {

bool Interleaver::step(Console& console, AccessLog* log) {
  if (!before_) {
    make_hidden_step(console, log != nullptr);
  }
  deliver_port_writes();
  if (copy_->cycles() >= console.state().apu.cycles()) {
    reveal(log);
    return false;
  }
  copy_->step(unheard_);
  unheard_.clear();
  return true;
}

void Interleaver::leave(AccessLog* log) {
  reveal(log);
  copy_.reset();
}

void Interleaver::make_hidden_step(Console& console, bool logs_accesses) {
  const State& state = console.state();
  if (!copy_) {
    console.catch_up_sound();
    copy_ = std::make_unique<Apu>(state.apu);
  }
  before_ = {state.cpu, {state.instructions, state.clock, state.frames}};
  port_writes_.clear();
  next_write_ = 0;
  console.log_port_writes(&port_writes_);
  if (logs_accesses) {
    console.trace(accesses_);
  } else {
    console.step();
  }
  console.log_port_writes(nullptr);
  console.catch_up_sound();
}

void Interleaver::deliver_port_writes() {
  while (next_write_ < port_writes_.size() && port_writes_[next_write_].cycle <= copy_->cycles()) {
    const PortWrite& write = port_writes_[next_write_++];
    copy_->write_port(write.port, write.value);
  }
}

void Interleaver::reveal(AccessLog* log) {
  if (log != nullptr) {
    log->insert(log->end(), accesses_.begin(), accesses_.end());
  }
  accesses_.clear();
  before_.reset();
}

}  // namespace byteyard::emu::snes
