#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "core/lang/basm/failure.h"
#include "core/lang/basm/functions/function.h"

// A string counts as a list of its bytes, and stays a string where that makes sense.
namespace byteyard::basm {
namespace {

std::size_t length_of(const Value& sequence) {
  return sequence.is_text() ? sequence.size() : sequence.items().size();
}

Value letter_or_item(const Value& sequence, std::size_t index) {
  if (sequence.kind() == Value::Kind::string) {
    return Value::character(static_cast<std::uint8_t>(sequence.text()[index]));
  }
  return sequence.is_text() ? sequence : sequence.items()[index];
}

std::vector<Value> items_between(const Value& sequence, std::size_t begin, std::size_t end) {
  std::vector<Value> items;
  items.reserve(end - begin);
  for (std::size_t index = begin; index < end; ++index) {
    items.push_back(letter_or_item(sequence, index));
  }
  return items;
}

std::vector<Value> items_of(const Value& sequence) {
  return items_between(sequence, 0, length_of(sequence));
}

Value like(const Value& model, std::vector<Value> items) {
  if (!model.is_text()) {
    return Value::list(std::move(items));
  }
  std::string text;
  for (const Value& item : items) {
    text += static_cast<char>(item.to_integer());
  }
  return Value::string(std::move(text));
}

// A matrix that is changed as a list may no longer be one.
Value take_as_list(Value& sequence) {
  return sequence.kind() == Value::Kind::list ? std::move(sequence)
                                              : Value::list(items_of(sequence));
}

Value list_set(const Call& call) {
  const std::size_t index = checked_index(call[1], length_of(call[0]), "index");
  const bool is_text = call[0].is_text();
  Value list = take_as_list(call[0]);
  list.set(index, call[2]);
  return is_text ? like(call[0], items_of(list)) : list;
}

Value list_push(const Call& call) {
  const bool is_text = call[0].is_text();
  Value list = take_as_list(call[0]);
  list.push(call[1]);
  return is_text ? like(call[0], items_of(list)) : list;
}

Value list_sublist(const Call& call) {
  const std::size_t length = length_of(call[0]);
  const std::int32_t begin = call.integer(1);
  const std::int32_t end = call.integer(2);
  if (begin < 0 || end < begin || static_cast<std::size_t>(end) > length) {
    throw Failure(fmt::format("{} to {} is no part of a list of {}", begin, end, length));
  }
  return like(call[0], items_between(call[0], begin, end));
}

Value list_extend(const Call& call) {
  std::vector<Value> items = items_of(call[0]);
  const std::vector<Value> more = items_of(call[1]);
  items.insert(items.end(), more.begin(), more.end());
  return like(call[0], std::move(items));
}

Value list_sort(const Call& call) {
  std::vector<Value> items = items_of(call[0]);
  std::stable_sort(items.begin(), items.end(), is_less);
  return like(call[0], std::move(items));
}

Value list_argsort(const Call& call) {
  const std::vector<Value> items = items_of(call[0]);
  std::vector<Value> order;
  for (std::size_t index = 0; index < items.size(); ++index) {
    order.push_back(Value::count(index));
  }
  std::stable_sort(order.begin(), order.end(), [&](const Value& left, const Value& right) {
    return is_less(items[left.to_integer()], items[right.to_integer()]);
  });
  return Value::list(std::move(order));
}

Value list_reverse(const Call& call) {
  std::vector<Value> items = items_of(call[0]);
  std::reverse(items.begin(), items.end());
  return like(call[0], std::move(items));
}

constexpr auto list_table = std::to_array<Function>({
    {"list_new", 2, 2,
     [](const Call& call) {
       return Value::list(std::vector<Value>(checked_length(call[0]), call[1]));
     }},
    {"list_len string_len", 1, 1,
     [](const Call& call) { return Value::count(length_of(call[0])); }},
    {"list_get string_get", 2, 2, [](const Call& call) { return item_of(call[0], call[1]); }},
    {"list_set", 3, 3, list_set, Takes::list_to_change},
    {"list_push", 2, 2, list_push, Takes::list_to_change},
    {"list_sublist", 3, 3, list_sublist},
    {"list_extend", 2, 2, list_extend},
    {"list_sort", 1, 1, list_sort},
    {"list_argsort", 1, 1, list_argsort},
    {"list_reverse", 1, 1, list_reverse},
});

}  // namespace

Value item_of(const Value& sequence, const Value& index) {
  return letter_or_item(sequence, checked_index(index, length_of(sequence), "index"));
}

std::span<const Function> list_functions() {
  return list_table;
}

}  // namespace byteyard::basm
