// Stopping, and moving through time.

#include "core/project/recording.h"
#include "wasm/methods.h"

namespace byteyard::wasm {
namespace {

// In the order of their enumerations.
constexpr std::array<std::string_view, 4> goal_names = {"none", "into", "over", "out"};
constexpr std::array<std::string_view, 4> past_names = {"instruction", "line", "breakpoint",
                                                        "write"};

// A name that is not listed counts as the first.
template <typename Enumeration>
Enumeration read_name(std::span<const std::string_view> names, const std::string& name) {
  const auto found = std::find(names.begin(), names.end(), name);
  return static_cast<Enumeration>(found == names.end() ? 0 : found - names.begin());
}

val set_breakpoints(Session& session, const val& list) {
  std::vector<Breakpoint> breakpoints;
  for (const val& item : emscripten::vecFromJSArray<val>(list)) {
    breakpoints.push_back({item["path"].as<std::string>(), item["line"].as<int>(),
                           item["condition"].as<std::string>()});
  }
  return session.run() ? to_array(session.run()->set_breakpoints(breakpoints)) : val::array();
}

void set_watches(Session& session, const val& list) {
  std::vector<Watch> watches;
  for (const val& item : emscripten::vecFromJSArray<val>(list)) {
    const auto on = item["on"].as<std::string>();
    watches.push_back({item["place"].as<emu::Place>(), on != "write", on != "read"});
  }
  if (session.run()) {
    session.run()->set_watches(std::move(watches));
  }
}

val row_value(const project::Row& row) {
  return map_to_array(row, [](const project::Field& field) {
    const auto* word = std::get_if<std::string>(&field);
    return word != nullptr ? to_value(*word) : number(std::get<std::uint64_t>(field));
  });
}

project::Row read_row(const val& list) {
  project::Row row(list.isArray() ? list["length"].as<unsigned>() : 0);
  for (unsigned index = 0; index < row.size(); ++index) {
    const val item = list[index];
    if (item.isString()) {
      row[index] = item.as<std::string>();
    } else if (item.strictlyEquals(number(read_count(item)))) {
      row[index] = read_count(item);
    }
  }
  return row;
}

bool replay(Session& session, const val& given) {
  if (given.isNull() || given.isUndefined() || !given["inputs"].isArray()) {
    return false;
  }
  project::RecordingRows rows{read_row(given["end"])};
  for (const val& item : emscripten::vecFromJSArray<val>(given["inputs"])) {
    rows.inputs.push_back(read_row(item));
  }
  std::optional<Recording> recording = project::read_recording(rows);
  if (recording && session.run()) {
    session.run()->timeline().replay(std::move(*recording));
  }
  return recording.has_value();
}

void bind_recording(const Methods& methods) {
  methods.add("recording", [](Session& session) {
    const project::RecordingRows rows =
        project::write_recording(session.run() ? session.run()->timeline().record() : Recording());
    return object({{"end", row_value(rows.end)}, {"inputs", map_to_array(rows.inputs, row_value)}});
  });
  methods.add("replay", replay);
  methods.add("approach", [](Session& session, const val& list) {
    const std::optional<Moment> moment = project::read_moment(read_row(list));
    return session.run() && moment && session.run()->timeline().approach(*moment);
  });
}

void bind_past(const Methods& methods) {
  methods.add("lookFor", [](Session& session, const std::string& past, emu::Place place) {
    if (session.run()) {
      session.run()->look_for(read_name<Debugger::Past>(past_names, past), place);
    }
  });
  methods.add("goBack", [](Session& session) {
    return to_value(session.run() ? session.run()->go_back() : Debugger::Stop::beginning);
  });
  methods.add("seekFrame", [](Session& session, unsigned frame) {
    if (session.run()) {
      session.run()->timeline().seek_frame(frame);
    }
  });
  methods.add("seekInstruction", [](Session& session, const val& count) {
    if (session.run()) {
      session.run()->timeline().seek_instruction(read_count(count));
    }
  });
  methods.add("instructionHistory", [](Session& session) {
    const Timeline* timeline = session.run() ? &session.run()->timeline() : nullptr;
    return timeline != nullptr ? object({{"first", number(timeline->earliest().instructions)},
                                         {"last", number(timeline->latest().instructions)}})
                               : val::null();
  });
  methods.add("history", [](Session& session) {
    return session.run()
               ? object({{"firstFrame", number(session.run()->timeline().earliest().frames)},
                         {"lastFrame", number(session.run()->timeline().last_frame())}})
               : val::null();
  });
}

}  // namespace

void bind_debugging(const Methods& methods) {
  methods.add("setBreakpoints", set_breakpoints);
  methods.add("setWatches", set_watches);
  methods.add("setGoal", [](Session& session, const std::string& goal) {
    if (session.run()) {
      session.run()->set_goal(read_name<Debugger::Goal>(goal_names, goal));
    }
  });
  methods.add("setProfiling", [](Session& session, bool is_on) {
    if (session.run()) {
      session.run()->set_profiling(is_on);
    }
  });
  methods.add("profile", [](Session& session) {
    return map_to_array(session.run() ? session.run()->profile() : std::vector<LineCost>(),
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
