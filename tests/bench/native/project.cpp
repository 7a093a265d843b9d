#include "tests/bench/native/project.h"

#include <cstdint>
#include <filesystem>

namespace byteyard::bench {

Project project_of(std::string_view language, std::string_view source) {
  Project project{.language = std::string(language), .options = {.main = "main"}};
  project.files.write(project.options.main, source);
  return project;
}

Project example(std::string_view name, std::string_view language, std::string_view main) {
  Project project{.language = std::string(language), .options = {.main = std::string(main)}};
  const std::filesystem::path folder = std::filesystem::path(BYTEYARD_EXAMPLES) / name;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (const std::optional<Bytes> bytes = DiskFiles().read(entry.path().string())) {
      project.files.write(entry.path().filename().string(),
                          std::string(bytes->begin(), bytes->end()));
    }
  }
  return project;
}

std::string repeated(std::string_view pattern, int count) {
  constexpr std::int64_t stride = 7919;
  std::string text;
  for (int number = 0; number < count; ++number) {
    const std::pair<std::string_view, std::int64_t> fields[] = {
        {"<n>", number}, {"<byte>", number % 256}, {"<far>", (number * stride + 13) % count}};
    std::string part(pattern);
    for (const auto& [field, value] : fields) {
      for (auto place = part.find(field); place != std::string::npos; place = part.find(field)) {
        part.replace(place, field.size(), std::to_string(value));
      }
    }
    text += part;
  }
  return text;
}

bool is_built(benchmark::State& state, const Build& build) {
  if (build.executable == nullptr) {
    state.SkipWithError(render(build.diagnostics.front()).c_str());
  }
  return build.executable != nullptr;
}

}  // namespace byteyard::bench
