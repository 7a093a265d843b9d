#include "tests/core/bsimple/harness.h"

#include <gtest/gtest.h>

#include "core/lang/bsimple/language.h"
#include "emu/agon/agon.h"

namespace byteyard::bsimple {
namespace {

constexpr int most_frames = 3000;

class FlatCard final : public emu::Storage {
 public:
  explicit FlatCard(MemoryFiles files) : files_(std::move(files)) {}

  std::optional<std::vector<Entry>> list(const std::string& folder) const override {
    std::vector<Entry> entries;
    for (const auto& [name, bytes] : files_.all()) {
      entries.push_back({name, false, static_cast<std::uint32_t>(bytes->size())});
    }
    return folder.empty() ? std::optional(entries) : std::nullopt;
  }
  std::optional<Bytes> read(const std::string& path) const override { return files_.read(path); }

 private:
  MemoryFiles files_;
};

}  // namespace

Built::Built(const std::string& source, const std::set<std::string>& switches,
             const std::map<std::string, std::string>& other_files) {
  files.write("main.bs", source);
  for (const auto& [path, content] : other_files) {
    files.write(path, content);
  }
  const BuildOptions options{.main = "main.bs", .switches = switches};
  Diagnostics diagnostics(sources);
  std::string printed;
  program = language().build(
      {files, options, *sources.load(files, options.main), sources, diagnostics, printed});
  for (const Diagnostic& diagnostic : diagnostics.sorted()) {
    messages += render(diagnostic);
    if (diagnostic.severity == Severity::error) {
      errors.push_back(diagnostic);
    }
  }
}

std::unique_ptr<emu::Machine> Built::start(const std::string& arguments) const {
  EXPECT_TRUE(errors.empty()) << messages;
  emu::Image image = program.image;
  image.arguments = arguments;
  image.storage = std::make_shared<FlatCard>(files);
  std::unique_ptr<emu::Machine> machine = emu::agon::make_machine();
  machine->load(image);
  return machine;
}

std::string Built::run(const std::string& arguments) const {
  const std::unique_ptr<emu::Machine> machine = start(arguments);
  std::string text;
  for (int frame = 0; frame < most_frames && machine->activity() == emu::Activity::running;
       ++frame) {
    machine->run_frame();
    text += machine->take_text();
  }
  EXPECT_EQ(machine->activity(), emu::Activity::ended);
  return text;
}

}  // namespace byteyard::bsimple
