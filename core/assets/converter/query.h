#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/assets/conversion.h"

namespace byteyard::assets {

class Query;

// What a form gives. It throws a Refusal instead of filling in a problem.
using FormMaker = Conversion(const Query& query, const Request& request);

// Its lists are words with spaces between.
struct Form {
  std::string_view name;
  std::string_view values;
  std::string_view options;
  std::string_view help;
  FormMaker* make = nullptr;
};

struct Option {
  std::string_view name;
  std::string_view shape;  // What follows its name, as "=WxH". In brackets if that may be left out.
  std::string_view help;
};

std::span<const Form> forms();
std::span<const Option> options();

std::vector<std::string_view> split_at(std::string_view text, char separator);

// `form=value`, then any number of `&option` or `&option=value`. Every mistake throws a Refusal.
class Query {
 public:
  explicit Query(std::string_view text);

  const Form& form() const { return *form_; }
  std::string_view value() const { return value_; }

  bool has(std::string_view option) const { return find(option) != nullptr; }
  // Nothing if the option is absent, or has no value.
  std::optional<int> number(std::string_view option, int least, int most) const;
  // As many as its shape has, or none if it is absent.
  std::vector<int> numbers(std::string_view option, char separator) const;
  // For an option that the form has, and its value has not.
  void forbid(std::string_view option) const;

 private:
  struct Setting {
    const Option* option = nullptr;
    std::string_view value;
  };

  void choose_form(std::string_view part);
  void add_option(std::string_view part);
  const Setting* find(std::string_view option) const;

  const Form* form_ = nullptr;
  std::string_view value_;
  std::vector<Setting> settings_;
};

}  // namespace byteyard::assets
