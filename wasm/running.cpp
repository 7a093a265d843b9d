#include "wasm/methods.h"

namespace byteyard::wasm {
namespace {

void bind_input(const Methods& methods) {
  methods.add("keyDown", [](Session& session, const std::string& key, const std::string& typed) {
    if (session.run()) {
      session.run()->press(key, typed);
    }
  });
  methods.add("keyUp", [](Session& session, const std::string& key) {
    if (session.run()) {
      session.run()->release(key);
    }
  });
  methods.add("type", [](Session& session, const std::string& text) {
    if (session.run()) {
      session.run()->type(text);
    }
  });
  methods.add("setPad", [](Session& session, int pad, unsigned buttons) {
    if (session.run()) {
      session.run()->input({.kind = emu::Input::Kind::pad,
                            .pad = pad,
                            .buttons = static_cast<std::uint16_t>(buttons)});
    }
  });
}

void bind_output(const Methods& methods) {
  methods.add("picture", [](Session& session) {
    return to_value(session.run() ? session.run()->machine().picture() : emu::Picture{});
  });
  methods.add("takeTimeJump",
              [](Session& session) { return std::exchange(session.output().replaces_all, false); });
  methods.add("takeText",
              [](Session& session) { return std::exchange(session.output().text, {}); });
  methods.add("takeStorageChanges", [](Session& session) {
    return to_array(std::exchange(session.output().storage_changes, {}));
  });
  methods.add("takeSound", [](Session& session) {
    return copy_of(session.run() ? session.run()->machine().take_sound()
                                 : std::vector<std::int16_t>());
  });
  methods.add("takeNotices", [](Session& session) {
    return session.run() ? to_array(session.run()->take_notices()) : val::array();
  });
}

}  // namespace

void bind_running(const Methods& methods) {
  methods.add("start", [](Session& session) { session.start(); });
  methods.add("runFrame", [](Session& session) {
    return session.run() ? to_value(session.run()->run_frame()) : val::null();
  });
  methods.add("step", [](Session& session, int count) {
    return session.run() ? to_value(session.run()->run_steps(count)) : val::null();
  });
  methods.add("activity", [](Session& session) {
    return session.run() ? to_value(session.run()->machine().activity()) : to_value("idle");
  });
  methods.add("fault", [](Session& session) {
    return session.run() ? to_value(session.run()->fault()) : val::null();
  });
  methods.add("location", [](Session& session) {
    return session.run() ? to_value(session.run()->location()) : val::null();
  });
  methods.add("counters", [](Session& session) {
    return to_value(session.run() ? session.run()->machine().counters() : emu::Counters{});
  });
  methods.add("processor", [](Session& session) {
    return to_value(session.run() ? session.run()->processor_kind().name : "");
  });
  methods.add("registers", [](Session& session) {
    return session.run() ? to_array(session.run()->processor().registers()) : val::array();
  });
  methods.add("words", [](Session& session, unsigned most) {
    return session.run() ? to_array(session.run()->processor().words(most)) : val::array();
  });
  bind_input(methods);
  bind_output(methods);
}

}  // namespace byteyard::wasm
