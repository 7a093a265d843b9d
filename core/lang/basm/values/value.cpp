#include "core/lang/basm/values/value.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/lang/basm/failure.h"
#include "core/lang/basm/values/cpc_signs.h"
#include "core/source/text.h"

namespace byteyard::basm {

struct Value::Content {
  std::string text;
  std::vector<Value> items;
  std::size_t size = 0;
  int depth = 0;

  void count_in(const Value& item) {
    size += std::max<std::size_t>(item.size(), 1);
    depth = std::max(depth, item.has_items() ? item.content_->depth + 1 : 1);
    check_size(size);
    if (depth > deepest_nesting) {
      throw Failure(fmt::format("lists nest at most {} deep", deepest_nesting));
    }
  }
};

void check_size(std::uint64_t size) {
  if (size > Value::largest_size) {
    throw Failure(fmt::format("a list or string holds at most {} items", Value::largest_size));
  }
}

Value Value::real(double number) {
  if (!std::isfinite(number)) {
    throw Failure(std::isnan(number) ? "the result is not a number" : "the result is infinite");
  }
  Value value(Kind::real, 0);
  value.real_ = number;
  return value;
}

Value Value::string(std::string text) {
  check_size(text.size());
  Value value(Kind::string, 0);
  value.content_ = std::make_shared<Content>();
  value.content_->size = text.size();
  value.content_->text = std::move(text);
  return value;
}

Value Value::list(std::vector<Value> items) {
  return with_items(Kind::list, std::move(items));
}

Value Value::matrix(std::vector<Value> rows) {
  return with_items(Kind::matrix, std::move(rows));
}

Value Value::with_items(Kind kind, std::vector<Value> items) {
  Value value(kind, 0);
  value.content_ = std::make_shared<Content>();
  for (const Value& item : items) {
    value.content_->count_in(item);
  }
  value.content_->items = std::move(items);
  return value;
}

std::int32_t Value::convert_to_integer() const {
  using Limits = std::numeric_limits<std::int32_t>;
  if (kind_ == Kind::unknown) {
    return 0;
  }
  if (kind_ == Kind::real) {
    return static_cast<std::int32_t>(
        std::clamp<double>(std::floor(real_ + 0.5), Limits::min(), Limits::max()));
  }
  if (is_one_sign()) {
    const auto [sign, length] = first_character(text());
    if (const auto code = length > 1 ? cpc_code_of(sign) : std::nullopt) {
      return *code;
    }
    if (sign > 0xFF) {
      throw Failure(fmt::format("the CPC has no '{}'", text()));
    }
    return static_cast<std::int32_t>(sign);
  }
  // So that `opcode(inc a)`, a list of bytes, can be an operand.
  if (kind_ == Kind::list && items().size() == 1) {
    return items().front().to_integer();
  }
  refuse("a number");
}

bool Value::is_one_sign() const {
  return kind_ == Kind::character ||
         (kind_ == Kind::string && size() > 0 && first_character(text()).length == size());
}

std::string Value::to_text() const {
  return kind_ == Kind::character ? std::string(1, static_cast<char>(whole_)) : std::string(text());
}

std::string_view Value::text() const {
  if (kind_ != Kind::string) {
    refuse("a string");
  }
  return content_->text;
}

std::span<const Value> Value::items() const {
  if (!has_items()) {
    refuse("a list");
  }
  return content_->items;
}

std::size_t Value::size() const {
  return content_ ? content_->size : 1;
}

Value::Content& Value::own_items() {
  if (!has_items()) {
    refuse("a list");
  }
  if (is_shared()) {
    content_ = std::make_shared<Content>(*content_);
  }
  return *content_;
}

void Value::push(Value item) {
  Content& content = own_items();
  content.count_in(item);
  content.items.push_back(std::move(item));
}

void Value::set(std::size_t index, Value item) {
  take(index);
  --content_->size;
  content_->count_in(item);
  content_->items[index] = std::move(item);
}

Value Value::take(std::size_t index) {
  Content& content = own_items();
  Value item = std::exchange(content.items[index], {});
  content.size -= std::max<std::size_t>(item.size(), 1) - 1;
  return item;
}

std::string_view Value::type_name() const {
  switch (kind_) {
    case Kind::integer: return "an integer";
    case Kind::boolean: return "a boolean";
    case Kind::character: return "a character";
    case Kind::real: return "a float";
    case Kind::string: return "a string";
    case Kind::list: return "a list";
    case Kind::matrix: return "a matrix";
    case Kind::unknown: break;
  }
  return "an unknown value";
}

void Value::refuse(std::string_view wanted) const {
  throw Failure(fmt::format("expected {}, not {}", wanted, type_name()));
}

bool operator==(const Value& left, const Value& right) {
  if (left.has_items() && right.has_items()) {
    return std::equal(left.items().begin(), left.items().end(), right.items().begin(),
                      right.items().end());
  }
  if (left.is_number() && right.is_number()) {
    return left.to_real() == right.to_real();
  }
  if (left.is_text() && right.is_text()) {
    return left.to_text() == right.to_text();
  }
  return !left.is_known() && !right.is_known();
}

bool is_less(const Value& left, const Value& right) {
  if (left.is_text() && right.is_text()) {
    return left.to_text() < right.to_text();
  }
  return left.to_real() < right.to_real();
}

}  // namespace byteyard::basm
