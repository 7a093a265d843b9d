// Stopping, and moving through time.

#include "wasm/workbench.h"

namespace byteyard::wasm {
namespace {

using Kind = emu::Input::Kind;

// In the order of their enumerations.
constexpr std::array<std::string_view, 4> goal_names = {"none", "into", "over", "out"};
constexpr std::array<std::string_view, 4> past_names = {"instruction", "line", "breakpoint",
                                                        "write"};
constexpr std::array<std::string_view, 5> input_names = {"down", "up", "text", "pad", "edit"};

// A name that is not listed counts as the first.
template <typename Enumeration>
Enumeration read_name(std::span<const std::string_view> names, const std::string& name) {
  const auto found = std::find(names.begin(), names.end(), name);
  return static_cast<Enumeration>(found == names.end() ? 0 : found - names.begin());
}

val set_breakpoints(Workbench& bench, const val& list) {
  std::vector<Breakpoint> breakpoints;
  for (const val& item : emscripten::vecFromJSArray<val>(list)) {
    breakpoints.push_back({item["path"].as<std::string>(), item["line"].as<int>(),
                           item["condition"].as<std::string>()});
  }
  return bench.run ? to_array(bench.run->set_breakpoints(breakpoints)) : val::array();
}

void set_watches(Workbench& bench, const val& list) {
  std::vector<Watch> watches;
  for (const val& item : emscripten::vecFromJSArray<val>(list)) {
    const auto on = item["on"].as<std::string>();
    watches.push_back({item["place"].as<emu::Place>(), on != "write", on != "read"});
  }
  if (bench.run) {
    bench.run->set_watches(std::move(watches));
  }
}

val moment_value(const Moment& moment) {
  return array({number(moment.frames), number(moment.cycles), number(moment.instructions)});
}

Moment read_moment(const val& list) {
  return {.instructions = read_count(list[2]),
          .cycles = read_count(list[1]),
          .frames = read_count(list[0])};
}

val input_value(const TimedInput& timed) {
  const emu::Input& input = timed.input;
  const val details = input.kind == Kind::key_down
                          ? array({to_value(input.key), number(input.character)})
                      : input.kind == Kind::key_up ? array({to_value(input.key)})
                      : input.kind == Kind::text   ? array({number(input.character)})
                      : input.kind == Kind::pad    ? array({val(input.pad), number(input.buttons)})
                                                : array({number(input.place), number(input.value)});
  return moment_value(timed.moment)
      .call<val>("concat", to_value(input_names[static_cast<int>(input.kind)]), details);
}

TimedInput read_input(const val& list) {
  emu::Input input{.kind = read_name<Kind>(input_names, list[3].as<std::string>())};
  const std::uint64_t first = read_count(list[4]);
  const std::uint64_t second = read_count(list[5]);
  if (input.kind == Kind::pad) {
    input.pad = static_cast<int>(first);
    input.buttons = static_cast<std::uint16_t>(second);
  } else if (input.kind == Kind::edit) {
    input.place = static_cast<emu::Place>(first);
    input.value = second;
  } else {
    input.key = list[4].isString() ? list[4].as<std::string>() : "";
    input.character = static_cast<char32_t>(input.kind == Kind::text ? first : second);
  }
  return {read_moment(list), std::move(input)};
}

void bind_recording(const Methods& methods) {
  methods.add("recording", [](Workbench& bench) {
    const Recording recording = bench.run ? bench.run->timeline().record() : Recording();
    return object({{"end", moment_value(recording.end)},
                   {"inputs", map_to_array(recording.inputs, input_value)}});
  });
  methods.add("replay", [](Workbench& bench, const val& given) {
    Recording recording;
    for (const val& item : emscripten::vecFromJSArray<val>(given["inputs"])) {
      recording.inputs.push_back(read_input(item));
    }
    if (bench.run) {
      bench.run->timeline().replay(std::move(recording));
    }
  });
  methods.add("approach", [](Workbench& bench, const val& moment) {
    return bench.run && bench.run->timeline().approach(read_moment(moment));
  });
}

void bind_past(const Methods& methods) {
  methods.add("lookFor", [](Workbench& bench, const std::string& past, emu::Place place) {
    if (bench.run) {
      bench.run->look_for(read_name<Debugger::Past>(past_names, past), place);
    }
  });
  methods.add("goBack", [](Workbench& bench) {
    return to_value(bench.run ? bench.run->go_back() : Debugger::Stop::beginning);
  });
  methods.add("seekFrame", [](Workbench& bench, unsigned frame) {
    if (bench.run) {
      bench.run->timeline().seek_frame(frame);
    }
  });
  methods.add("history", [](Workbench& bench) {
    return bench.run ? object({{"firstFrame", number(bench.run->timeline().earliest().frames)},
                               {"lastFrame", number(bench.run->timeline().last_frame())}})
                     : val::null();
  });
}

}  // namespace

void bind_debugging(const Methods& methods) {
  methods.add("setBreakpoints", set_breakpoints);
  methods.add("setWatches", set_watches);
  methods.add("setGoal", [](Workbench& bench, const std::string& goal) {
    if (bench.run) {
      bench.run->set_goal(read_name<Debugger::Goal>(goal_names, goal));
    }
  });
  methods.add("setProfiling", [](Workbench& bench, bool is_on) {
    if (bench.run) {
      bench.run->set_profiling(is_on);
    }
  });
  methods.add("profile", [](Workbench& bench) {
    return map_to_array(bench.run ? bench.run->profile() : std::vector<LineCost>(),
                        [](const LineCost& cost) {
                          return object({{"path", to_value(cost.path)},
                                         {"line", val(cost.line)},
                                         {"cycles", number(cost.cycles)},
                                         {"share", val(cost.share)}});
                        });
  });
  bind_past(methods);
  bind_recording(methods);
}

}  // namespace byteyard::wasm
