// Looking into a machine.

#include <fmt/format.h>

#include "core/debug/disassembly.h"
#include "core/source/text.h"
#include "wasm/workbench.h"

namespace byteyard::wasm {
namespace {

val number_or_null(std::optional<std::uint32_t> value) {
  return value ? number(*value) : val::null();
}

val evaluate(Workbench& bench, const std::string& expression) {
  try {
    return bench.run ? val(static_cast<double>(bench.run->evaluate(expression)))
                     : to_value("no program is running");
  } catch (const ExpressionError& error) {
    return to_value(printable(error.what()));
  }
}

val read_memory(Workbench& bench, std::uint32_t address, unsigned count) {
  val words = val::array();
  for (; bench.run && count > 0; --count, ++address) {
    const emu::Machine& machine = bench.run->machine();
    const std::optional<emu::MemoryWord> word = machine.peek(address);
    if (!word) {
      break;
    }
    words.call<void>("push",
                     object({{"digits", to_value(fmt::format("{:0{}X}", word->value,
                                                             (machine.word_bits() + 3) / 4))},
                             {"place", number_or_null(word->place)}}));
  }
  return words;
}

val disassembly(Workbench& bench, const val& address, int count) {
  if (!bench.run) {
    return val::array();
  }
  const Executable& executable = bench.run->executable();
  if (!bench.address_names) {
    bench.address_names.emplace(executable);
  }
  const auto start =
      address.isNumber() ? std::optional<std::uint32_t>(read_count(address)) : std::nullopt;
  return map_to_array(
      disassemble(executable, *bench.address_names, bench.run->machine(), start, count),
      [](const DisassembledLine& line) {
        return object({{"address", number(line.address)},
                       {"label", to_value(printable(line.label))},
                       {"bytes", copy_of(line.bytes)},
                       {"text", to_value(printable(line.text))},
                       {"location", to_value(line.location)},
                       {"isNext", val(line.is_next)}});
      });
}

val variable_value(const VariableState& variable) {
  return object(
      {{"name", to_value(variable.name)},
       {"isArgument", val(variable.is_argument)},
       {"words", val(variable.words)},
       {"values", map_to_array(variable.values,
                               [](std::int64_t value) { return val(static_cast<double>(value)); })},
       {"address", number_or_null(variable.address)}});
}

val frame_value(const StackFrame& frame) {
  return object({{"name", to_value(printable(frame.name))},
                 {"location", to_value(frame.location)},
                 {"variables", map_to_array(frame.variables, variable_value)}});
}

val video_view(Workbench& bench, const std::string& name) {
  const emu::VideoView view = bench.run ? bench.run->machine().video_view(name) : emu::VideoView();
  const auto fact_value = [](const emu::VideoView::Fact& fact) {
    return object({{"name", to_value(fact.name)}, {"value", to_value(fact.value)}});
  };
  return object(
      {{"width", val(view.width)},
       {"height", val(view.height)},
       {"pixels",
        view_of(view.pixels.data(), view.pixels.size() * sizeof(emu::Pixel)).call<val>("slice")},
       {"facts", map_to_array(view.facts, fact_value)}});
}

}  // namespace

void bind_inspection(const Methods& methods) {
  methods.add("evaluate", evaluate);
  methods.add("memory", [](Workbench& bench) {
    const auto bytes = bench.run ? bench.run->machine().memory() : std::span<const std::uint8_t>();
    return view_of(bytes.data(), bytes.size());
  });
  methods.add("readMemory", read_memory);
  methods.add("editMemory", [](Workbench& bench, emu::Place place, const val& value) {
    if (bench.run) {
      bench.run->input(
          {.kind = emu::Input::Kind::edit, .place = place, .value = read_count(value)});
    }
  });
  methods.add("disassemble", disassembly);
  methods.add("callStack", [](Workbench& bench) {
    return bench.run ? map_to_array(bench.run->call_stack(), frame_value) : val::array();
  });
  methods.add("globals", [](Workbench& bench) {
    return bench.run ? map_to_array(read_globals(bench.run->executable(), bench.run->machine()),
                                    variable_value)
                     : val::array();
  });
  methods.add("videoViews", [](Workbench& bench) {
    return bench.run ? to_array(bench.run->machine().video_views()) : val::array();
  });
  methods.add("videoView", video_view);
  methods.add("placeOfPixel", [](Workbench& bench, int x, int y) {
    return number_or_null(bench.run ? bench.run->machine().place_of_pixel(x, y) : std::nullopt);
  });
}

}  // namespace byteyard::wasm
