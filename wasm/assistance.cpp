// The editor's questions.

#include "core/source/text.h"
#include "wasm/methods.h"

namespace byteyard::wasm {
namespace {

template <typename Answer, typename Question>
Answer ask(Session& session, Answer (Assistant::*answer)(const Question&) const,
           const Question& question) {
  const Assistant* assistant = session.assistant();
  return assistant != nullptr ? (assistant->*answer)(question) : Answer{};
}

Position read_position(const val& position) {
  return {position["path"].as<std::string>(), position["line"].as<int>(),
          position["column"].as<int>()};
}

// A source need not be UTF-8.
val text_value(const std::string& text) {
  return to_value(printable(text));
}

val completion_value(const Completion& completion) {
  return object({{"label", text_value(completion.label)},
                 {"kind", to_value(completion.kind)},
                 {"detail", text_value(completion.detail)},
                 {"definition", text_value(completion.definition)},
                 {"insertion", text_value(completion.insertion.empty() ? completion.label
                                                                       : completion.insertion)}});
}

val landmark_value(const Landmark& landmark) {
  return object({{"name", text_value(landmark.name)},
                 {"detail", text_value(landmark.detail)},
                 {"location", to_value(landmark.location)}});
}

val facts_value(const LineFacts& facts) {
  return object({{"line", val(facts.line)},
                 {"address", number(facts.address)},
                 {"size", number(facts.size)},
                 {"firstBytes", map_to_array(facts.first_bytes, number)},
                 {"time", facts.time ? array({number(facts.time->least), number(facts.time->most)})
                                     : val::null()}});
}

}  // namespace

void bind_assistance(const Methods& methods) {
  methods.add("complete", [](Session& session, const val& position) {
    return map_to_array(ask(session, &Assistant::complete, read_position(position)),
                        completion_value);
  });
  methods.add("hover", [](Session& session, const val& position) {
    const Hover hover = ask(session, &Assistant::hover, read_position(position));
    return object({{"code", map_to_array(hover.code, text_value)},
                   {"remarks", map_to_array(hover.remarks, text_value)}});
  });
  methods.add("definitions", [](Session& session, const val& position) {
    return map_to_array(ask(session, &Assistant::definitions, read_position(position)),
                        landmark_value);
  });
  methods.add("references", [](Session& session, const val& position) {
    return map_to_array(ask(session, &Assistant::references, read_position(position)),
                        landmark_value);
  });
  methods.add("outline", [](Session& session, const std::string& path) {
    return map_to_array(ask(session, &Assistant::outline, path), landmark_value);
  });
  methods.add("lineFacts", [](Session& session, const std::string& path) {
    return map_to_array(ask(session, &Assistant::line_facts, path), facts_value);
  });
}

}  // namespace byteyard::wasm
