#include "wasm/workbench.h"

namespace byteyard::wasm {
namespace {

// JavaScript takes the parts of the output one at a time.
Output& collected(Workbench& bench) {
  Output latest = bench.run ? bench.run->timeline().take_output() : Output();
  if (latest.replaces_all) {
    bench.output = std::move(latest);
  } else {
    bench.output.text += latest.text;
    std::move(latest.storage_changes.begin(), latest.storage_changes.end(),
              std::back_inserter(bench.output.storage_changes));
  }
  return bench.output;
}

void start(Workbench& bench) {
  bench.run.reset();
  bench.address_names.reset();
  bench.output = {};
  if (bench.executable && bench.executable->program.why_it_cannot_run.empty()) {
    bench.run.emplace(bench.executable, bench.run_options);
  }
}

void bind_input(const Methods& methods) {
  methods.add("keyDown", [](Workbench& bench, const std::string& key, const std::string& typed) {
    if (bench.run) {
      bench.run->press(key, typed);
    }
  });
  methods.add("keyUp", [](Workbench& bench, const std::string& key) {
    if (bench.run) {
      bench.run->release(key);
    }
  });
  methods.add("type", [](Workbench& bench, const std::string& text) {
    if (bench.run) {
      bench.run->type(text);
    }
  });
  methods.add("setPad", [](Workbench& bench, int pad, unsigned buttons) {
    if (bench.run) {
      bench.run->input({.kind = emu::Input::Kind::pad,
                        .pad = pad,
                        .buttons = static_cast<std::uint16_t>(buttons)});
    }
  });
}

void bind_output(const Methods& methods) {
  methods.add("picture", [](Workbench& bench) {
    return to_value(bench.run ? bench.run->machine().picture() : emu::Picture{});
  });
  methods.add("takeTimeJump",
              [](Workbench& bench) { return std::exchange(collected(bench).replaces_all, false); });
  methods.add("takeText",
              [](Workbench& bench) { return std::exchange(collected(bench).text, {}); });
  methods.add("takeStorageChanges", [](Workbench& bench) {
    return to_array(std::exchange(collected(bench).storage_changes, {}));
  });
  methods.add("takeSound", [](Workbench& bench) {
    return copy_of(bench.run ? bench.run->machine().take_sound() : std::vector<std::int16_t>());
  });
  methods.add("takeNotices", [](Workbench& bench) {
    return bench.run ? to_array(bench.run->take_notices()) : val::array();
  });
}

}  // namespace

void bind_running(const Methods& methods) {
  methods.add("start", start);
  methods.add("runFrame", [](Workbench& bench) {
    return bench.run ? to_value(bench.run->run_frame()) : val::null();
  });
  methods.add("step", [](Workbench& bench, int count) {
    return bench.run ? to_value(bench.run->run_steps(count)) : val::null();
  });
  methods.add("activity", [](Workbench& bench) {
    return bench.run ? to_value(bench.run->machine().activity()) : to_value("idle");
  });
  methods.add("fault", [](Workbench& bench) {
    return bench.run ? to_value(bench.run->fault()) : val::null();
  });
  methods.add("location", [](Workbench& bench) {
    return bench.run ? to_value(bench.run->location()) : val::null();
  });
  methods.add("counters", [](Workbench& bench) {
    return to_value(bench.run ? bench.run->machine().counters() : emu::Counters{});
  });
  methods.add("registers", [](Workbench& bench) {
    return bench.run ? to_array(bench.run->machine().registers()) : val::array();
  });
  methods.add("words", [](Workbench& bench, unsigned most) {
    return bench.run ? to_array(bench.run->machine().words(most)) : val::array();
  });
  bind_input(methods);
  bind_output(methods);
}

}  // namespace byteyard::wasm
