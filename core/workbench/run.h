#pragma once

#include <memory>
#include <optional>
#include <string_view>

#include "core/workbench/build.h"
#include "emu/machine.h"

namespace byteyard {

struct RunOptions {
  std::string arguments;
  std::shared_ptr<const emu::Storage> storage;
};

// A program on its machine, from power-on. It tells what the machine does in terms of the source.
class Run {
 public:
  explicit Run(std::shared_ptr<const Executable> executable, RunOptions options = {});
  virtual ~Run() = default;

  const Executable& executable() const { return *executable_; }
  emu::Machine& machine() { return *machine_; }
  const emu::Machine& machine() const { return *machine_; }

  // False once the program has ended or faulted.
  bool is_alive() const;

  void step(int count);

  virtual void input(const emu::Input& event) { machine_->input(event); }
  // Queues UTF-8 text for the program to read. Any kind of line end is one press of Enter.
  void type(std::string_view text);
  // `character` is what the key types, as UTF-8, or is empty.
  void press(std::string_view key, std::string_view character);
  void release(std::string_view key);

  std::optional<Diagnostic> fault() const;
  // Warnings of what the program has asked for since the last call, and the machine lacks.
  std::vector<Diagnostic> take_notices();
  // The source of the instruction that runs next, or of the macro call that made it.
  virtual std::optional<Location> location() const;

 protected:
  // For one that has patched the machine.
  void set_executable(std::shared_ptr<const Executable> executable) {
    executable_ = std::move(executable);
  }

 private:
  Diagnostic describe(const emu::Fault& fault, Severity severity) const;

  std::shared_ptr<const Executable> executable_;
  std::unique_ptr<emu::Machine> machine_;
  char32_t last_typed_ = 0;
};

}  // namespace byteyard
