#include "core/project/packing/fields.h"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "core/project/packing/base64.h"
#include "core/project/recording.h"

namespace byteyard::project {
namespace {

using Json = nlohmann::json;

constexpr int version = 1;

// By reference, since copying JSON recurses as deep as it nests. Null if there is none.
const Json& field(const Json& fields, const char* name) {
  static const Json none;
  const auto found = fields.find(name);
  return found == fields.end() ? none : *found;
}

std::string text_of(const Json& value) {
  return value.is_string() ? value.get<std::string>() : "";
}

// Each level that is open takes the parser a hundred times the memory of its bracket.
void check_depth(std::string_view json) {
  constexpr int deepest = 1000;
  int depth = 0;
  bool is_in_string = false;
  for (std::size_t index = 0; index < json.size(); ++index) {
    const char letter = json[index];
    if (letter == '"') {
      is_in_string = !is_in_string;
    } else if (is_in_string) {
      index += letter == '\\' ? 1 : 0;
    } else if (letter == ']' || letter == '}') {
      --depth;
    } else if ((letter == '[' || letter == '{') && ++depth > deepest) {
      throw ProjectError(fmt::format("its JSON is nested over {} deep", deepest));
    }
  }
}

Json parse(std::string_view json) {
  check_depth(json);
  Json fields = Json::parse(json, nullptr, false);
  if (!fields.is_object()) {
    throw ProjectError("it holds no JSON object");
  }
  const Json& stated = field(fields, "v");
  if (!stated.is_number()) {
    throw ProjectError("it has no version");
  }
  if (stated != version) {
    throw ProjectError(
        fmt::format("it is of version {}; this program reads version {}", stated.dump(), version));
  }
  return fields;
}

// A link that another tool wrote may well have a list.
std::string read_arguments(const Json& value) {
  if (!value.is_array()) {
    return text_of(value);
  }
  std::string words;
  for (const Json& word : value) {
    words += words.empty() ? "" : " ";
    words += word.is_number() ? word.dump() : text_of(word);
  }
  return words;
}

std::vector<std::string> texts_in(const Json& list) {
  std::vector<std::string> texts;
  for (std::size_t index = 0; list.is_array() && index < list.size(); ++index) {
    if (std::string text = text_of(list[index]); !text.empty()) {
      texts.push_back(std::move(text));
    }
  }
  return texts;
}

Project read_settings(const Json& fields) {
  if (text_of(field(fields, "language")).empty()) {
    throw ProjectError("it names no language");
  }
  if (!field(fields, "main").is_string()) {
    throw ProjectError("it names no main file");
  }
  return {.language = text_of(field(fields, "language")),
          .main = checked_path(text_of(field(fields, "main"))),
          .dialect = text_of(field(fields, "dialect")),
          .machine = text_of(field(fields, "machine")),
          .arguments = read_arguments(field(fields, "arguments")),
          .include_folders = texts_in(field(fields, "include")),
          .definitions = texts_in(field(fields, "define")),
          .strict = field(fields, "strict") == true};
}

Json settings_of(const Project& project) {
  Json fields = Json::object();
  const auto add = [&](const char* name, const auto& value) {
    if (!value.empty()) {
      fields[name] = value;
    }
  };
  add("language", project.language);
  add("main", project.main);
  add("dialect", project.dialect);
  add("machine", project.machine);
  add("arguments", project.arguments);
  add("include", project.include_folders);
  add("define", project.definitions);
  if (project.strict) {
    fields["strict"] = true;
  }
  return fields;
}

std::string as_json(const Json& fields) {
  try {
    return fields.dump();
  } catch (const Json::type_error&) {
    throw ProjectError("file names and arguments must be UTF-8");
  }
}

std::string read_content(const std::string& path, const Json& content) {
  if (content.is_string()) {
    return text_of(content);
  }
  const Json& digits = field(content, "base64");
  const auto bytes = digits.is_string() ? from_base64(text_of(digits)) : std::nullopt;
  if (!bytes) {
    throw ProjectError(fmt::format("the file '{}' is neither text nor base64", checked_path(path)));
  }
  return *bytes;
}

Row row_in(const Json& list) {
  Row row(list.is_array() ? list.size() : 0);
  for (std::size_t index = 0; index < row.size(); ++index) {
    if (list[index].is_number_unsigned()) {
      row[index] = list[index].get<std::uint64_t>();
    } else if (list[index].is_string()) {
      row[index] = text_of(list[index]);
    }
  }
  return row;
}

std::string row_as_json(const Row& row) {
  Json list = Json::array();
  for (const Field& each : row) {
    const auto* word = std::get_if<std::string>(&each);
    list.push_back(word != nullptr ? Json(*word) : Json(std::get<std::uint64_t>(each)));
  }
  return as_json(list);
}

Recording recording_in(const Json& fields) {
  const Json& inputs = field(fields, "inputs");
  RecordingRows rows{row_in(field(fields, "end"))};
  for (const Json& list : inputs) {
    rows.inputs.push_back(row_in(list));
  }
  std::optional<Recording> recording = inputs.is_array() ? read_recording(rows) : std::nullopt;
  if (!recording) {
    throw ProjectError("its recording cannot be read");
  }
  return std::move(*recording);
}

}  // namespace

Project read_link_fields(std::string_view json) {
  const Json fields = parse(json);
  Project project = read_settings(fields);
  const Json& files = field(fields, "files");
  if (!files.is_object()) {
    throw ProjectError("it holds no files");
  }
  for (const auto& file : files.items()) {
    add_file(project.files, file.key(), read_content(file.key(), file.value()));
  }
  require_main(project);
  if (const Json& recording = field(fields, "recording"); !recording.is_null()) {
    project.recording = recording_in(recording);
  }
  return project;
}

std::string write_link_fields(const Project& project) {
  Json fields = settings_of(project);
  fields["v"] = version;
  for (const auto& [path, bytes] : project.files.all()) {
    const std::string_view content = as_text(*bytes);
    if (is_utf8(content) && content.find('\0') == std::string_view::npos) {
      fields["files"][path] = std::string(content);
    } else {
      fields["files"][path]["base64"] = to_base64(content);
    }
  }
  return as_json(fields);
}

Project read_manifest(std::string_view json) {
  return read_settings(parse(json));
}

std::string write_settings(const Project& project) {
  return as_json(settings_of(project));
}

Recording read_recording_fields(std::string_view json) {
  const Json fields = parse(json);
  const Row end = row_in(field(fields, "end"));
  const Json& inputs = field(fields, "inputs");
  if (!read_moment(end) || !inputs.is_array()) {
    throw ProjectError("it is no recording: it lacks an 'end' of three counts, or 'inputs'");
  }
  for (std::size_t index = 0; index < inputs.size(); ++index) {
    if (!read_recording({end, {row_in(inputs[index])}})) {
      throw ProjectError(fmt::format("its input number {} cannot be read", index + 1));
    }
  }
  return recording_in(fields);
}

// An input a line, so that it can be edited and compared.
std::string write_recording_fields(const Recording& recording) {
  const RecordingRows rows = write_recording(recording);
  std::string inputs;
  for (const Row& row : rows.inputs) {
    inputs.append(inputs.empty() ? "\n" : ",\n").append(row_as_json(row));
  }
  return fmt::format("{{\"v\":{},\"end\":{},\"inputs\":[{}\n]}}\n", version, row_as_json(rows.end),
                     inputs);
}

}  // namespace byteyard::project
