// Going on with a new build.

#include "wasm/methods.h"

namespace byteyard::wasm {
namespace {

val begin_handover(Session& session, const std::string& way) {
  using Way = Handover::Way;
  const Handover* handover = session.begin_handover(way == "patch" ? Way::patch : Way::replay);
  if (handover == nullptr) {
    return val::null();
  }
  return object({{"way", to_value(handover->way() == Way::patch ? "patch" : "replay")},
                 {"obstacle", to_value(handover->obstacle())}});
}

val handover_progress(Session& session) {
  if (session.handover() == nullptr) {
    return val::null();
  }
  const auto [first, frame, last] = session.handover()->progress();
  return object(
      {{"firstFrame", number(first)}, {"frame", number(frame)}, {"lastFrame", number(last)}});
}

}  // namespace

void bind_handover(const Methods& methods) {
  methods.add("hasInput", [](Session& session) {
    return session.run() && session.run()->timeline().has_input();
  });
  methods.add("beginHandover", begin_handover);
  methods.add("advanceHandover",
              [](Session& session) { return session.handover() && session.handover()->advance(); });
  methods.add("handoverProgress", handover_progress);
  methods.add("finishHandover",
              [](Session& session, unsigned frames_back) { session.finish_handover(frames_back); });
  methods.add("patchedFrames", [](Session& session) {
    return map_to_array(
        session.run() ? session.run()->timeline().patched_frames() : std::vector<std::uint64_t>(),
        [](std::uint64_t frame) { return number(frame); });
  });
  methods.add("seekNearestBreakpoint", [](Session& session) {
    return session.run() ? to_value(session.run()->seek_nearest_breakpoint()) : val::null();
  });
}

}  // namespace byteyard::wasm
