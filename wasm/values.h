#pragma once

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/debug/debugger.h"
#include "core/lang/language.h"
#include "core/source/diagnostics.h"
#include "core/workbench/exports.h"
#include "core/workbench/source_index.h"
#include "emu/machine.h"

// The core's types as the JavaScript values that core.d.ts describes.
namespace byteyard::wasm {

using emscripten::val;

val object(std::initializer_list<std::pair<const char*, val>> fields);
// JavaScript numbers are exact to 53 bits, which no counter reaches.
val number(std::uint64_t value);
// 0 for anything but a number that can count.
std::uint64_t read_count(const val& value);
val array(std::initializer_list<val> items);

val to_value(std::string_view text);
val to_value(const Location& location);
val to_value(const Note& note);
val to_value(const Diagnostic& diagnostic);
val to_value(const Build& build, std::string_view main);
val to_value(Highlight highlight);
val to_value(Debugger::Stop stop);
val to_value(const BundledFile& file);
val to_value(const Export& file);
val to_value(const emu::StorageChange& change);
val to_value(const Syntax::BlockComment& comment);
val to_value(const Syntax::Pattern& pattern);
val to_value(const Syntax::Words& words);
val to_value(const Language* language);
val to_value(emu::Activity activity);
val to_value(const emu::Counters& counters);
val to_value(const emu::Register& machine_register);
val to_value(const emu::Picture& picture);

val view_of(const void* bytes, std::size_t size);

// A typed array of its own.
template <typename Number>
val copy_of(const std::vector<Number>& numbers) {
  return val(emscripten::typed_memory_view(numbers.size(), numbers.data())).call<val>("slice");
}

template <typename Item>
val to_value(const std::optional<Item>& item) {
  return item ? to_value(*item) : val::null();
}

template <typename Items, typename Convert>
val map_to_array(const Items& items, Convert convert) {
  val result = val::array();
  for (const auto& item : items) {
    result.call<void>("push", convert(item));
  }
  return result;
}

template <typename Items>
val to_array(const Items& items) {
  return map_to_array(items, [](const auto& item) { return to_value(item); });
}

}  // namespace byteyard::wasm
