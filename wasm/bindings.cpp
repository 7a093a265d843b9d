// The workbench as JavaScript sees it. core.d.ts describes each call.

#include <emscripten/bind.h>

#include "core/workbench/build.h"
#include "core/workbench/catalog.h"
#include "core/workbench/project_storage.h"
#include "wasm/debug_values.h"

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
    output_ = {};
    if (executable_ && executable_->program.why_it_cannot_run.empty()) {
      run_.emplace(executable_, run_options_);
    }
  }
  val run_frame() { return run_ ? stop_value(run_->run_frame()) : val::null(); }
  val step(int count) { return run_ ? stop_value(run_->run_steps(count)) : val::null(); }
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
      run_->input({.kind = emu::Input::Kind::pad,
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
  bool take_time_jump() { return std::exchange(collected().replaces_all, false); }
  std::string take_text() { return std::exchange(collected().text, {}); }
  val words(unsigned most) const {
    return run_ ? to_array(run_->machine().words(most)) : val::array();
  }
  val take_sound() {
    return copy_of(run_ ? run_->machine().take_sound() : std::vector<std::int16_t>());
  }
  val take_notices() { return run_ ? to_array(run_->take_notices()) : val::array(); }
  val take_storage_changes() { return to_array(std::exchange(collected().storage_changes, {})); }

  val set_breakpoints(const val& list) {
    return run_ ? to_array(run_->set_breakpoints(read_breakpoints(list))) : val::array();
  }
  void set_watches(const val& list) {
    if (run_) {
      run_->set_watches(emscripten::vecFromJSArray<emu::Address>(list));
    }
  }
  void set_goal(const std::string& goal) {
    if (run_) {
      run_->set_goal(read_goal(goal));
    }
  }
  void look_for(const std::string& past, emu::Address address) {
    if (run_) {
      run_->look_for(read_past(past), address);
    }
  }
  val go_back() { return stop_value(run_ ? run_->go_back() : Debugger::Stop::beginning); }
  void seek_frame(unsigned frame) {
    if (run_) {
      run_->timeline().seek_frame(frame);
    }
  }
  val history() const { return run_ ? history_value(run_->timeline()) : val::null(); }
  val evaluate(const std::string& expression) const {
    return run_ ? evaluation_value(*run_, expression) : to_value("no program is running");
  }
  val memory() const {
    const auto bytes = run_ ? run_->machine().memory() : std::span<const std::uint8_t>();
    return view_of(bytes.data(), bytes.size());
  }
  void set_profiling(bool is_on) {
    if (run_) {
      run_->set_profiling(is_on);
    }
  }
  val profile() const { return run_ ? profile_value(run_->profile()) : val::array(); }

 private:
  // JavaScript takes the parts of the output one at a time.
  Output& collected() {
    Output latest = run_ ? run_->timeline().take_output() : Output();
    if (latest.replaces_all) {
      output_ = std::move(latest);
    } else {
      output_.text += latest.text;
      std::move(latest.storage_changes.begin(), latest.storage_changes.end(),
                std::back_inserter(output_.storage_changes));
    }
    return output_;
  }

  MemoryFiles files_;
  std::shared_ptr<const Executable> executable_;
  std::vector<Export> exports_;
  RunOptions run_options_;
  std::optional<Debugger> run_;
  Output output_;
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
      .function("takeTimeJump", &Workbench::take_time_jump)
      .function("setBreakpoints", &Workbench::set_breakpoints)
      .function("setWatches", &Workbench::set_watches)
      .function("setGoal", &Workbench::set_goal)
      .function("lookFor", &Workbench::look_for)
      .function("goBack", &Workbench::go_back)
      .function("seekFrame", &Workbench::seek_frame)
      .function("history", &Workbench::history)
      .function("evaluate", &Workbench::evaluate)
      .function("memory", &Workbench::memory)
      .function("setProfiling", &Workbench::set_profiling)
      .function("profile", &Workbench::profile)
      .function("picture", &Workbench::picture)
      .function("takeText", &Workbench::take_text);
}

}  // namespace byteyard::wasm
