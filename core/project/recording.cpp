#include "core/project/recording.h"

#include <algorithm>
#include <array>
#include <string_view>

namespace byteyard::project {
namespace {

using Kind = emu::Input::Kind;

// In the order of the kinds: the name of each, and a letter for each field, `c` for a count and `w`
// for a word. A row may go on after them.
struct InputForm {
  std::string_view name;
  std::string_view fields;
};
constexpr std::array<InputForm, 5> input_forms = {{{"down", "cccwwc"},
                                                   {"up", "cccww"},
                                                   {"text", "cccwc"},
                                                   {"pad", "cccwcc"},
                                                   {"edit", "cccwcc"}}};

bool starts_as(const Row& row, std::string_view fields) {
  return row.size() >= fields.size() &&
         std::equal(fields.begin(), fields.end(), row.begin(), [](char letter, const Field& field) {
           return letter == 'c' ? std::holds_alternative<std::uint64_t>(field)
                                : std::holds_alternative<std::string>(field);
         });
}

template <typename Number = std::uint64_t>
Number count_at(const Row& row, std::size_t index) {
  const auto* count = index < row.size() ? std::get_if<std::uint64_t>(&row[index]) : nullptr;
  return count != nullptr ? static_cast<Number>(*count) : 0;
}

std::optional<emu::Input> read_input(const Row& row) {
  const auto form =
      std::find_if(input_forms.begin(), input_forms.end(), [&](const InputForm& each) {
        return starts_as(row, each.fields) && std::get<std::string>(row[3]) == each.name;
      });
  if (form == input_forms.end()) {
    return std::nullopt;
  }
  emu::Input input{static_cast<Kind>(form - input_forms.begin())};
  switch (input.kind) {
    case Kind::key_down: input.character = count_at<char32_t>(row, 5); [[fallthrough]];
    case Kind::key_up: input.key = std::get<std::string>(row[4]); break;
    case Kind::text: input.character = count_at<char32_t>(row, 4); break;
    case Kind::pad:
      input.pad = count_at<int>(row, 4);
      input.buttons = count_at<std::uint16_t>(row, 5);
      break;
    case Kind::edit:
      input.place = count_at<emu::Place>(row, 4);
      input.value = count_at(row, 5);
      break;
  }
  return input;
}

Row row_of(const Moment& moment) {
  Row row = {moment.frames, moment.cycles, moment.instructions};
  if (moment.side_steps > 0) {
    row.emplace_back(moment.side_steps);
  }
  return row;
}

Row row_of(const TimedInput& timed) {
  const emu::Input& input = timed.input;
  Row row = row_of(timed.moment);
  row.emplace_back(std::string(input_forms[static_cast<int>(input.kind)].name));
  const auto add = [&](std::uint64_t count) { row.emplace_back(count); };
  switch (input.kind) {
    case Kind::key_down:
      row.emplace_back(input.key);
      add(input.character);
      break;
    case Kind::key_up: row.emplace_back(input.key); break;
    case Kind::text: add(input.character); break;
    case Kind::pad:
      add(static_cast<unsigned>(input.pad));
      add(input.buttons);
      break;
    case Kind::edit:
      add(input.place);
      add(input.value);
      break;
  }
  return row;
}

}  // namespace

std::optional<Moment> read_moment(const Row& row) {
  if (!starts_as(row, "ccc")) {
    return std::nullopt;
  }
  return Moment{.instructions = count_at(row, 2),
                .cycles = count_at(row, 1),
                .frames = count_at(row, 0),
                .side_steps = count_at(row, 3)};
}

std::optional<Recording> read_recording(const RecordingRows& rows) {
  const std::optional<Moment> end = read_moment(rows.end);
  if (!end) {
    return std::nullopt;
  }
  Recording recording{.end = *end};
  for (const Row& row : rows.inputs) {
    std::optional<emu::Input> input = read_input(row);
    if (!input) {
      return std::nullopt;
    }
    recording.inputs.push_back({*read_moment(row), std::move(*input)});
  }
  return recording;
}

RecordingRows write_recording(const Recording& recording) {
  RecordingRows rows{row_of(recording.end)};
  for (const TimedInput& timed : recording.inputs) {
    rows.inputs.push_back(row_of(timed));
  }
  return rows;
}

}  // namespace byteyard::project
