#include "core/workbench/project_storage.h"
#include "wasm/workbench.h"

namespace byteyard::wasm {
namespace {

val build_files(Workbench& bench, const val& request) {
  const auto field = [&](const char* name) {
    return request[name].isString() ? request[name].as<std::string>() : std::string();
  };
  bench.assistant.reset();
  bench.attempt.reset();
  const Build result =
      build(field("language"), bench.files,
            {.main = field("main"), .dialect = field("dialect"), .is_for_editor = true});
  bench.attempt = result.attempt;
  if (result.executable) {
    bench.executable = result.executable;
    bench.exports = exports_of(*bench.executable, field("main"));
    MemoryFiles stored = bench.files;
    for (const OutputFile& file : bench.executable->program.files) {
      stored.write(file.path, std::string(file.bytes.begin(), file.bytes.end()));
    }
    bench.run_options = {field("arguments"), std::make_shared<ProjectStorage>(std::move(stored))};
  }
  return to_value(result, field("main"));
}

val list_languages() {
  return to_array(languages());
}

}  // namespace

void bind_building(const Methods& methods) {
  methods.add("setFile", [](Workbench& bench, const std::string& path, const std::string& content) {
    bench.files.write(path, content);
  });
  methods.add("clearFiles", [](Workbench& bench) { bench.files.clear(); });
  methods.add("detectLanguage", [](Workbench& bench, const std::string& path) {
    const std::vector<const Language*> candidates = languages_of_file(bench.files, path);
    return to_value(candidates.size() == 1 ? candidates.front()->info().id : "");
  });
  methods.add("build", build_files);
  methods.add("output", [](Workbench& bench) {
    const auto bytes = bench.executable ? std::span(bench.executable->program.output)
                                        : std::span<const std::uint8_t>();
    return view_of(bytes.data(), bytes.size());
  });
  methods.add("makeExport", [](Workbench& bench, unsigned index) {
    return index < bench.exports.size() ? copy_of(bench.exports[index].make()) : val::null();
  });
}

EMSCRIPTEN_BINDINGS(byteyard) {
  emscripten::function("languages", &list_languages);
  const emscripten::class_<Workbench> type("Workbench");
  type.constructor<>();
  for (const auto bind :
       {bind_building, bind_running, bind_debugging, bind_inspection, bind_assistance}) {
    bind(Methods(type));
  }
}

}  // namespace byteyard::wasm
