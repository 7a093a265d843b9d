#include "core/assets/converter/query.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>

#include "core/assets/converter/refusal.h"

namespace byteyard::assets {
namespace {

bool is_listed(std::string_view word, std::string_view list) {
  const std::vector<std::string_view> words = split_at(list, ' ');
  return std::find(words.begin(), words.end(), word) != words.end();
}

std::string with_commas(std::string_view list) {
  return fmt::format("{}", fmt::join(split_at(list, ' '), ", "));
}

// Both sides of the first `=`.
std::pair<std::string_view, std::string_view> name_and_value(std::string_view part) {
  const std::size_t equals = std::min(part.find('='), part.size());
  return {part.substr(0, equals), part.substr(std::min(equals + 1, part.size()))};
}

// Decimal, or hexadecimal after `$`.
std::optional<int> whole_number(std::string_view text) {
  const bool is_hexadecimal = text.starts_with('$');
  text.remove_prefix(is_hexadecimal ? 1 : 0);
  int value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value, is_hexadecimal ? 16 : 10);
  return error == std::errc() && stop == end && value >= 0 ? std::optional(value) : std::nullopt;
}

[[noreturn]] void refuse_shape(const Option& option) {
  throw Refusal{fmt::format("the option is written &{}{}", option.name, option.shape)};
}

}  // namespace

std::vector<std::string_view> split_at(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t begin = 0; begin <= text.size();) {
    const std::size_t end = std::min(text.find(separator, begin), text.size());
    parts.push_back(text.substr(begin, end - begin));
    begin = end + 1;
  }
  return parts;
}

Query::Query(std::string_view text) {
  for (const std::string_view part : split_at(text, '&')) {
    if (form_ == nullptr) {
      choose_form(part);
    } else {
      add_option(part);
    }
  }
}

void Query::choose_form(std::string_view part) {
  const auto [name, value] = name_and_value(part);
  std::vector<std::string_view> names;
  for (const Form& form : forms()) {
    form_ = form.name == name ? &form : form_;
    names.push_back(form.name);
  }
  if (form_ == nullptr) {
    throw Refusal{
        fmt::format("'{}' is no form; after the ? comes one of: {}", name, fmt::join(names, ", "))};
  }
  if (!is_listed(value, form_->values)) {
    throw Refusal{
        fmt::format("{}= takes one of {}, and not '{}'", name, with_commas(form_->values), value)};
  }
  value_ = value;
}

void Query::add_option(std::string_view part) {
  const auto [name, value] = name_and_value(part);
  if (!is_listed(name, form_->options)) {
    throw Refusal{fmt::format("'{}' is no option of {}=, which has: {}", name, form_->name,
                              with_commas(form_->options))};
  }
  if (has(name)) {
    throw Refusal{fmt::format("the option '{}' is given twice", name)};
  }
  const Option& option =
      *std::find_if(options().begin(), options().end(),
                    [&name = name](const Option& each) { return each.name == name; });
  if (value.empty() ? option.shape.starts_with('=') : option.shape.empty()) {
    refuse_shape(option);
  }
  settings_.push_back({&option, value});
}

const Query::Setting* Query::find(std::string_view option) const {
  const auto found = std::find_if(settings_.begin(), settings_.end(),
                                  [&](const Setting& each) { return each.option->name == option; });
  return found == settings_.end() ? nullptr : &*found;
}

std::optional<int> Query::number(std::string_view option, int least, int most) const {
  const Setting* setting = find(option);
  if (setting == nullptr || setting->value.empty()) {
    return std::nullopt;
  }
  const std::optional<int> value = whole_number(setting->value);
  if (!value || *value < least || *value > most) {
    throw Refusal{fmt::format("here &{}= takes a number from {} to {}, and not '{}'", option, least,
                              most, setting->value)};
  }
  return value;
}

std::vector<int> Query::numbers(std::string_view option, char separator) const {
  const Setting* setting = find(option);
  if (setting == nullptr) {
    return {};
  }
  std::vector<int> values;
  for (const std::string_view part : split_at(setting->value, separator)) {
    const std::optional<int> value = whole_number(part);
    if (!value) {
      refuse_shape(*setting->option);
    }
    values.push_back(*value);
  }
  if (values.size() != split_at(setting->option->shape, separator).size()) {
    refuse_shape(*setting->option);
  }
  return values;
}

void Query::forbid(std::string_view option) const {
  if (has(option)) {
    throw Refusal{fmt::format("{}={} has no use for &{}", form_->name, value_, option)};
  }
}

}  // namespace byteyard::assets
