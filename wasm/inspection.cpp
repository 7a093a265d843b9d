// Looking into a machine.

#include <fmt/format.h>

#include "core/source/text.h"
#include "wasm/methods.h"

namespace byteyard::wasm {
namespace {

val number_or_null(std::optional<std::uint32_t> value) {
  return value ? number(*value) : val::null();
}

val evaluate(Session& session, const std::string& expression) {
  try {
    return session.run() ? val(static_cast<double>(session.run()->evaluate(expression)))
                         : to_value("no program is running");
  } catch (const ExpressionError& error) {
    return to_value(printable(error.what()));
  }
}

val read_memory(Session& session, std::uint32_t address, unsigned count) {
  val words = val::array();
  for (; session.run() && count > 0; --count, ++address) {
    const emu::Processor& processor = session.run()->processor();
    const std::optional<emu::MemoryWord> word = processor.peek(address);
    if (!word) {
      break;
    }
    words.call<void>("push",
                     object({{"digits", to_value(fmt::format("{:0{}X}", word->value,
                                                             (processor.word_bits() + 3) / 4))},
                             {"place", number_or_null(word->place)}}));
  }
  return words;
}

val disassembly(Session& session, const val& address, int count) {
  const auto start =
      address.isNumber() ? std::optional<std::uint32_t>(read_count(address)) : std::nullopt;
  return map_to_array(session.disassemble(start, count), [](const DisassembledLine& line) {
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

val video_view(Session& session, const std::string& name) {
  const emu::VideoView view =
      session.run() ? session.run()->machine().video_view(name) : emu::VideoView();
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
  methods.add("memory", [](Session& session) {
    const auto bytes =
        session.run() ? session.run()->machine().memory() : std::span<const std::uint8_t>();
    return view_of(bytes.data(), bytes.size());
  });
  methods.add("readMemory", read_memory);
  methods.add("editMemory", [](Session& session, emu::Place place, const val& value) {
    if (session.run()) {
      session.run()->input(
          {.kind = emu::Input::Kind::edit, .place = place, .value = read_count(value)});
    }
  });
  methods.add("disassemble", disassembly);
  methods.add("callStack", [](Session& session) {
    return session.run() ? map_to_array(session.run()->call_stack(), frame_value) : val::array();
  });
  methods.add("globals", [](Session& session) {
    return session.run()
               ? map_to_array(read_globals(session.run()->executable(), session.run()->processor()),
                              variable_value)
               : val::array();
  });
  methods.add("videoViews", [](Session& session) {
    return session.run() ? to_array(session.run()->machine().video_views()) : val::array();
  });
  methods.add("videoView", video_view);
  methods.add("placeOfPixel", [](Session& session, int x, int y) {
    return number_or_null(session.run() ? session.run()->machine().place_of_pixel(x, y)
                                        : std::nullopt);
  });
}

}  // namespace byteyard::wasm
