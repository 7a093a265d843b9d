// The workbench as JavaScript sees it. core.d.ts describes each call.

#include <emscripten/bind.h>

#include "core/workbench/build.h"
#include "core/workbench/catalog.h"
#include "core/workbench/project_storage.h"
#include "core/workbench/run.h"
#include "wasm/values.h"

namespace byteyard::wasm {
namespace {

// Before the first start there is no machine: commands do nothing, and answers are empty.
class Workbench {
 public:
  void set_file(const std::string& path, const std::string& content) {
    files_.write(path, content);
  }
  void clear_files() { files_.clear(); }
  val detect_language(const std::string& path) const {
    const std::vector<const Language*> candidates = languages_of_file(files_, path);
    return to_value(candidates.size() == 1 ? candidates.front()->info().id : "");
  }

  val build_files(const val& request) {
    const auto field = [&](const char* name) {
      return request[name].isString() ? request[name].as<std::string>() : std::string();
    };
    const Build result =
        build(field("language"), files_, {.main = field("main"), .dialect = field("dialect")});
    if (result.executable) {
      executable_ = result.executable;
      exports_ = exports_of(*executable_, field("main"));
      MemoryFiles stored = files_;
      for (const OutputFile& file : executable_->program.files) {
        stored.write(file.path, std::string(file.bytes.begin(), file.bytes.end()));
      }
      run_options_ = {field("arguments"), std::make_shared<ProjectStorage>(std::move(stored))};
    }
    return to_value(result, field("main"));
  }
  val output() const {
    return executable_
               ? view_of(executable_->program.output.data(), executable_->program.output.size())
               : view_of(nullptr, 0);
  }
  val make_export(unsigned index) const {
    return index < exports_.size() ? copy_of(exports_[index].make()) : val::null();
  }

  void start() {
    run_.reset();
    if (executable_ && executable_->program.why_it_cannot_run.empty()) {
      run_.emplace(executable_, run_options_);
    }
  }
  void run_frame() {
    if (run_) {
      run_->machine().run_frame();
    }
  }
  void step(int count) {
    if (run_) {
      run_->step(count);
    }
  }
  void key_down(const std::string& key, const std::string& character) {
    if (run_) {
      run_->press(key, character);
    }
  }
  void key_up(const std::string& key) {
    if (run_) {
      run_->release(key);
    }
  }
  void type(const std::string& text) {
    if (run_) {
      run_->type(text);
    }
  }
  void set_pad(int pad, unsigned buttons) {
    if (run_) {
      run_->machine().input({.kind = emu::Input::Kind::pad,
                             .pad = pad,
                             .buttons = static_cast<std::uint16_t>(buttons)});
    }
  }

  val activity() const { return run_ ? to_value(run_->machine().activity()) : to_value("idle"); }
  val fault() const { return run_ ? to_value(run_->fault()) : val::null(); }
  val location() const { return run_ ? to_value(run_->location()) : val::null(); }
  val counters() const { return to_value(run_ ? run_->machine().counters() : emu::Counters{}); }
  val registers() const { return run_ ? to_array(run_->machine().registers()) : val::array(); }
  val picture() { return to_value(run_ ? run_->machine().picture() : emu::Picture{}); }
  std::string take_text() { return run_ ? run_->machine().take_text() : std::string(); }
  val words(unsigned most) const {
    return run_ ? to_array(run_->machine().words(most)) : val::array();
  }
  val take_sound() {
    return copy_of(run_ ? run_->machine().take_sound() : std::vector<std::int16_t>());
  }
  val take_notices() { return run_ ? to_array(run_->take_notices()) : val::array(); }
  val take_storage_changes() {
    return run_ ? to_array(run_->machine().take_storage_changes()) : val::array();
  }

 private:
  MemoryFiles files_;
  std::shared_ptr<const Executable> executable_;
  std::vector<Export> exports_;
  RunOptions run_options_;
  std::optional<Run> run_;
};

val list_languages() {
  return to_array(languages());
}

}  // namespace

EMSCRIPTEN_BINDINGS(byteyard) {
  emscripten::function("languages", &list_languages);
  emscripten::class_<Workbench>("Workbench")
      .constructor<>()
      .function("setFile", &Workbench::set_file)
      .function("clearFiles", &Workbench::clear_files)
      .function("detectLanguage", &Workbench::detect_language)
      .function("build", &Workbench::build_files)
      .function("output", &Workbench::output)
      .function("makeExport", &Workbench::make_export)
      .function("start", &Workbench::start)
      .function("runFrame", &Workbench::run_frame)
      .function("step", &Workbench::step)
      .function("keyDown", &Workbench::key_down)
      .function("keyUp", &Workbench::key_up)
      .function("type", &Workbench::type)
      .function("setPad", &Workbench::set_pad)
      .function("activity", &Workbench::activity)
      .function("fault", &Workbench::fault)
      .function("location", &Workbench::location)
      .function("counters", &Workbench::counters)
      .function("registers", &Workbench::registers)
      .function("words", &Workbench::words)
      .function("takeSound", &Workbench::take_sound)
      .function("takeNotices", &Workbench::take_notices)
      .function("takeStorageChanges", &Workbench::take_storage_changes)
      .function("picture", &Workbench::picture)
      .function("takeText", &Workbench::take_text);
}

}  // namespace byteyard::wasm
