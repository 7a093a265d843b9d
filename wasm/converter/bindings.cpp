// The converter as a module by itself. wasm/converter.d.ts describes its calls.

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include "core/assets/converter/converter.h"
#include "core/assets/converter/numbering.h"
#include "core/assets/converter/query.h"
#include "core/assets/converter/refusal.h"
#include "core/assets/converter/sound.h"

namespace byteyard::assets {
namespace {

using emscripten::val;

std::span<const std::uint8_t> bytes_of(const std::string& content) {
  return {reinterpret_cast<const std::uint8_t*>(content.data()), content.size()};
}

// A typed array of its own.
template <typename Number, typename Item>
val copy_as(const std::vector<Item>& items) {
  const std::size_t count = items.size() * sizeof(Item) / sizeof(Number);
  return val(emscripten::typed_memory_view(count, reinterpret_cast<const Number*>(items.data())))
      .call<val>("slice");
}

val convert_for_core(const std::string& query, const std::string& file,
                     const std::string& colours) {
  const Conversion conversion = convert({query, bytes_of(file), bytes_of(colours)});
  val result = val::object();
  result.set("bytes", copy_as<std::uint8_t>(conversion.bytes));
  result.set("summary", conversion.summary);
  result.set("problem", conversion.problem);
  result.set("work", conversion.work);
  if (conversion.pixel) {
    result.set("x", conversion.pixel->x);
    result.set("y", conversion.pixel->y);
  }
  return result;
}

val picture_value(const std::string& file) {
  try {
    const Picture picture = read_png(bytes_of(file));
    val result = val::object();
    result.set("width", picture.width);
    result.set("height", picture.height);
    result.set("pixels", copy_as<std::uint8_t>(picture.pixels));
    result.set("palette", copy_as<std::uint8_t>(number_colours(picture, false).palette));
    result.set("indices",
               picture.indices.empty() ? val::null() : copy_as<std::uint8_t>(picture.indices));
    return result;
  } catch (const Refusal& refusal) {
    return val(refusal.problem);
  }
}

val sound_value(const std::string& file) {
  try {
    const Sound sound = read_wav(bytes_of(file));
    val result = val::object();
    result.set("rate", sound.rate);
    result.set("samples", copy_as<std::int16_t>(sound.samples));
    return result;
  } catch (const Refusal& refusal) {
    return val(refusal.problem);
  }
}

val strings(std::initializer_list<std::pair<const char*, std::string_view>> fields) {
  val result = val::object();
  for (const auto& [name, text] : fields) {
    result.set(name, std::string(text));
  }
  return result;
}

val list_forms() {
  val list = val::array();
  for (const Form& form : forms()) {
    list.call<void>("push", strings({{"name", form.name},
                                     {"values", form.values},
                                     {"options", form.options},
                                     {"help", form.help}}));
  }
  return list;
}

val list_options() {
  val list = val::array();
  for (const auto& [name, shape, help] : options()) {
    list.call<void>("push", strings({{"name", name}, {"shape", shape}, {"help", help}}));
  }
  return list;
}

}  // namespace

EMSCRIPTEN_BINDINGS(converter) {
  emscripten::function("convert", &convert_for_core);
  emscripten::function("readPicture", &picture_value);
  emscripten::function("readSound", &sound_value);
  emscripten::function("forms", &list_forms);
  emscripten::function("options", &list_options);
}

}  // namespace byteyard::assets
