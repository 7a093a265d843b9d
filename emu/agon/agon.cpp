#include "emu/agon/agon.h"

#include "emu/agon/computer.h"
#include "emu/agon/ez80_view.h"
#include "emu/agon/vdp/monitor.h"
#include "emu/agon/vdp/views.h"

namespace byteyard::emu::agon {
namespace {

class Agon final : public Machine {
 public:
  Agon() { add_processor(ez80_); }

  void load(const Image& image) override {
    computer_ = std::make_unique<Computer>();
    computer_->boot(image);
  }

  void run_frame() override { computer_->run_frame(); }
  void step() override { computer_->step(); }
  void input(const Input& event) override { computer_->input(event); }

  Activity activity() const override {
    if (computer_->mos.reports.fault()) {
      return Activity::faulted;
    }
    if (computer_->mos.has_stopped()) {
      return Activity::ended;
    }
    return computer_->waits_for_key() ? Activity::waiting : Activity::running;
  }

  Fault fault() const override { return computer_->mos.reports.fault().value_or(Fault{}); }

  Counters counters() const override {
    return {cpu().instructions, cpu().cycles, computer_->frames()};
  }

  Picture picture() override {
    // The still picture of a program that has stopped has no flashing cursor.
    return monitor_.show(vdp(), computer_->mos.has_stopped() ? 0 : computer_->frames());
  }

  std::string take_text() override { return vdp().transcript.take(); }
  std::vector<std::int16_t> take_sound() override { return vdp().audio.take_sound(); }
  std::vector<Fault> take_notices() override { return computer_->mos.reports.take_notices(); }
  std::vector<StorageChange> take_storage_changes() override {
    return computer_->mos.files.card.take_changes();
  }
  std::vector<StorageChange> unsaved_files() const override {
    return computer_->mos.files.unflushed();
  }

  Snapshot save() const override { return *computer_; }
  // Files count twice, since a host that can go back also keeps what was reported of them.
  std::size_t snapshot_size() const override {
    return Machine::snapshot_size() + 2 * computer_->mos.files.bytes_held();
  }
  void restore(const Snapshot& snapshot) override {
    *computer_ = std::any_cast<const Computer&>(snapshot);
  }

  std::optional<std::vector<AddressRange>> compare(const Image& /*from*/,
                                                   const Image& /*to*/) const override {
    return std::vector<AddressRange>();
  }

  void patch(const Patch& patch) override {
    for (const Change& change : patch.changes) {
      computer_->hardware.board.patch(change);
    }
    computer_->mos.files.card.lend(patch.storage);
  }

  std::vector<AddressRange> take_uses() override { return computer_->hardware.board.uses.take(); }

  void trace(AccessLog* log) override {
    computer_->hardware.board.log_accesses(log);
    step();
    computer_->hardware.board.log_accesses(nullptr);
  }

  std::uint64_t value_at(Place place) const override {
    return computer_->hardware.board.look(place);
  }
  void poke(Place place, std::uint64_t value) override {
    computer_->hardware.board.write(place, static_cast<Byte>(value));
  }

  std::vector<std::string_view> video_views() const override { return view_names(); }
  VideoView video_view(std::string_view name) const override {
    return make_view(computer_->hardware.vdp, name);
  }

 private:
  const ez80::Cpu& cpu() const { return computer_->hardware.board.cpu; }
  Vdp& vdp() { return computer_->hardware.vdp; }

  // On the heap, because it is too large for WebAssembly's stack.
  std::unique_ptr<Computer> computer_ = std::make_unique<Computer>();
  Ez80View ez80_{computer_};
  Monitor monitor_;
};

}  // namespace

std::unique_ptr<Machine> make_machine() {
  return std::make_unique<Agon>();
}

}  // namespace byteyard::emu::agon
