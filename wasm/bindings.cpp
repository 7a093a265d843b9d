#include "core/project/guess.h"
#include "wasm/assets.h"
#include "wasm/methods.h"

namespace byteyard::wasm {
namespace {

constexpr int brief_builds_in_budget = 16;

std::vector<std::string> texts_in(const val& list) {
  std::vector<std::string> texts;
  const std::uint64_t count = list.isArray() ? read_count(list["length"]) : 0;
  for (unsigned index = 0; index < count; ++index) {
    if (list[index].isString()) {
      texts.push_back(list[index].as<std::string>());
    }
  }
  return texts;
}

val build_files(Session& session, const val& request) {
  const auto field = [&](const char* name) {
    return request[name].isString() ? request[name].as<std::string>() : std::string();
  };
  BuildOptions options{.main = field("main"),
                       .dialect = field("dialect"),
                       .include_folders = texts_in(request["include"]),
                       .strict = request["strict"].isTrue(),
                       .is_for_editor = true,
                       .machine = field("machine")};
  if (request["isBrief"].isTrue()) {
    options.most_steps /= brief_builds_in_budget;
  }
  for (const std::string& definition : texts_in(request["define"])) {
    options.definitions.push_back(parse_definition(definition));
  }
  const Build build = session.build(field("language"), options, field("arguments"));
  return with_assets(to_value(build, options.main), build, session);
}

val guess_project(Session& session, const std::string& name) {
  const std::optional<project::Guess> guess = project::guess_project(session.files(), name);
  return guess ? object({{"main", to_value(guess->main)}, {"language", to_value(guess->language)}})
               : val::null();
}

val list_languages() {
  return to_array(languages());
}

}  // namespace

void bind_building(const Methods& methods) {
  methods.add("setFile", [](Session& session, const std::string& path, const std::string& content) {
    session.files().write(path, content);
  });
  methods.add("clearFiles", [](Session& session) { session.files().clear(); });
  methods.add("detectLanguage", [](Session& session, const std::string& path) {
    const std::vector<const Language*> candidates = languages_of_file(session.files(), path);
    return to_value(candidates.size() == 1 ? candidates.front()->info().id : "");
  });
  methods.add("guessProject", guess_project);
  methods.add("build", build_files);
  methods.add("output", [](Session& session) {
    const auto bytes = session.executable() ? std::span(session.executable()->program.output)
                                            : std::span<const std::uint8_t>();
    return view_of(bytes.data(), bytes.size());
  });
  methods.add("makeExport", [](Session& session, unsigned index) {
    return index < session.exports().size() ? copy_of(session.exports()[index].make())
                                            : val::null();
  });
}

EMSCRIPTEN_BINDINGS(byteyard) {
  emscripten::function("languages", &list_languages);
  const emscripten::class_<Session> type("Workbench");
  type.constructor<>();
  for (const auto bind : {bind_building, bind_assets, bind_running, bind_debugging, bind_handover,
                          bind_inspection, bind_assistance}) {
    bind(Methods(type));
  }
}

}  // namespace byteyard::wasm
