#include "wasm/assets.h"

#include <algorithm>

#include "core/source/text.h"

namespace byteyard::wasm {
namespace {

constexpr std::size_t first_bytes_shown = 16;

val asset_value(const assets::Asset& asset) {
  const auto& [bytes, summary, problem, pixel, work] = *asset.conversion;
  const val first_bytes = view_of(bytes.data(), std::min(bytes.size(), first_bytes_shown));
  return object(
      {{"firstBytes", first_bytes.call<val>("slice")},
       {"name", to_value(printable(asset.name))},
       {"file", to_value(printable(asset.file))},
       {"summary", to_value(summary)},
       {"size", number(bytes.size())},
       {"problem", to_value(printable(problem))},
       {"pixel", pixel ? object({{"x", val(pixel->x)}, {"y", val(pixel->y)}}) : val::null()}});
}

// The counterpart of wasm/converter/bindings.cpp.
assets::Conversion ask_lent_converter(const val& convert, const assets::Request& request) {
  const val query = to_value(printable(request.query));
  const val answer = convert(query, view_of(request.file.data(), request.file.size()),
                             view_of(request.colours.data(), request.colours.size()));
  const auto bytes = answer["bytes"].as<std::string>();
  assets::Conversion conversion{.bytes = {bytes.begin(), bytes.end()},
                                .summary = answer["summary"].as<std::string>(),
                                .problem = answer["problem"].as<std::string>(),
                                .work = answer["work"].as<unsigned>()};
  if (answer["x"].isNumber()) {
    conversion.pixel = {answer["x"].as<int>(), answer["y"].as<int>()};
  }
  return conversion;
}

}  // namespace

val with_assets(val result, const Build& build, Session& session) {
  if (!build.assets.empty()) {
    result.set("assets", map_to_array(build.assets, asset_value));
    if (!session.conversions().has_converter()) {
      result.set("needsConverter", true);
    }
  }
  return result;
}

void bind_assets(const Methods& methods) {
  methods.add("setConverter", [](Session& session, const val& convert) {
    session.conversions().set_converter(
        [convert](const assets::Request& request) { return ask_lent_converter(convert, request); });
  });
}

}  // namespace byteyard::wasm
