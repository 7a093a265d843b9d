#include "core/project/recording.h"

#include <nlohmann/json.hpp>

#include "core/project/project.h"

namespace byteyard::project {
namespace {

using Json = nlohmann::json;
using Kind = emu::Input::Kind;

constexpr const char* unreadable = "its recording cannot be read";

std::uint64_t count_at(const Json& list, std::size_t index) {
  if (!list.at(index).is_number_unsigned()) {
    throw ProjectError(unreadable);
  }
  return list[index].get<std::uint64_t>();
}

Moment read_moment(const Json& list) {
  return {
      .instructions = count_at(list, 2), .cycles = count_at(list, 1), .frames = count_at(list, 0)};
}

emu::Input read_input(const Json& list) {
  const auto kind = list.at(3).get<std::string>();
  if (kind == "down") {
    return {Kind::key_down, list.at(4).get<std::string>(),
            static_cast<char32_t>(count_at(list, 5))};
  }
  if (kind == "up") {
    return {Kind::key_up, list.at(4).get<std::string>()};
  }
  if (kind == "text") {
    return {Kind::text, {}, static_cast<char32_t>(count_at(list, 4))};
  }
  if (kind == "pad") {
    return {.kind = Kind::pad,
            .pad = static_cast<int>(count_at(list, 4)),
            .buttons = static_cast<std::uint16_t>(count_at(list, 5))};
  }
  if (kind != "edit") {
    throw ProjectError(unreadable);
  }
  return {.kind = Kind::edit,
          .place = static_cast<emu::Place>(count_at(list, 4)),
          .value = count_at(list, 5)};
}

}  // namespace

Recording read_recording(const Json& fields) {
  try {
    Recording recording{.end = read_moment(fields.at("end"))};
    for (const Json& list : fields.at("inputs").get_ref<const Json::array_t&>()) {
      recording.inputs.push_back({read_moment(list), read_input(list)});
    }
    return recording;
  } catch (const Json::exception&) {
    throw ProjectError(unreadable);
  }
}

}  // namespace byteyard::project
