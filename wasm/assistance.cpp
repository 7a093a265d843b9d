// The editor's questions.

#include "core/source/text.h"
#include "wasm/workbench.h"

namespace byteyard::wasm {
namespace {

// Most builds are never asked about, so the index is made at the first question.
template <typename Answer, typename Question>
Answer ask(Workbench& bench, Answer (Assistant::*answer)(const Question&) const,
           const Question& question) {
  if (!bench.attempt) {
    return {};
  }
  if (!bench.assistant) {
    bench.assistant.emplace(bench.attempt);
  }
  return (*bench.assistant.*answer)(question);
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
  methods.add("complete", [](Workbench& bench, const val& position) {
    return map_to_array(ask(bench, &Assistant::complete, read_position(position)),
                        completion_value);
  });
  methods.add("hover", [](Workbench& bench, const val& position) {
    const Hover hover = ask(bench, &Assistant::hover, read_position(position));
    return object({{"code", map_to_array(hover.code, text_value)},
                   {"remarks", map_to_array(hover.remarks, text_value)}});
  });
  methods.add("definitions", [](Workbench& bench, const val& position) {
    return map_to_array(ask(bench, &Assistant::definitions, read_position(position)),
                        landmark_value);
  });
  methods.add("references", [](Workbench& bench, const val& position) {
    return map_to_array(ask(bench, &Assistant::references, read_position(position)),
                        landmark_value);
  });
  methods.add("outline", [](Workbench& bench, const std::string& path) {
    return map_to_array(ask(bench, &Assistant::outline, path), landmark_value);
  });
  methods.add("lineFacts", [](Workbench& bench, const std::string& path) {
    return map_to_array(ask(bench, &Assistant::line_facts, path), facts_value);
  });
}

}  // namespace byteyard::wasm
