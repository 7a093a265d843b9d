#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace byteyard::basm {

// What an expression gives. Copies share their text or items until one of them changes.
// Asking for a type that the value does not convert to throws a Failure.
class Value {
 public:
  enum class Kind : std::uint8_t {
    unknown,  // Rests on a symbol that has no value yet, or on a mistake already reported.
    integer,
    boolean,
    character,
    real,
    string,
    list,
    matrix,  // Its items are its rows: lists of one length.
  };

  // Counting what nested lists hold, so that comparing or writing a value is bounded too.
  static constexpr std::size_t largest_size = std::size_t{1} << 20;
  static constexpr int deepest_nesting = 32;

  Value() = default;
  static Value integer(std::int32_t number) { return {Kind::integer, number}; }
  static Value count(std::size_t number) { return integer(static_cast<std::int32_t>(number)); }
  static Value boolean(bool truth) { return {Kind::boolean, truth ? 1 : 0}; }
  static Value character(std::uint8_t code) { return {Kind::character, code}; }
  static Value real(double number);
  static Value string(std::string text);
  static Value list(std::vector<Value> items);
  static Value matrix(std::vector<Value> rows);

  Kind kind() const { return kind_; }
  bool is_known() const { return kind_ != Kind::unknown; }
  bool is_whole() const { return kind_ >= Kind::integer && kind_ <= Kind::character; }
  bool is_number() const { return is_whole() || kind_ == Kind::real; }
  bool is_text() const { return kind_ == Kind::string || kind_ == Kind::character; }
  // A character, or a string of one however many bytes its encoding takes.
  bool is_one_sign() const;
  bool has_items() const { return kind_ == Kind::list || kind_ == Kind::matrix; }

  // A float rounds to the nearest, halves upwards. An unknown is 0.
  std::int32_t to_integer() const { return is_whole() ? whole_ : convert_to_integer(); }
  double to_real() const { return kind_ == Kind::real ? real_ : to_integer(); }
  bool to_boolean() const { return kind_ == Kind::real ? real_ != 0 : to_integer() != 0; }
  std::string to_text() const;
  std::span<const Value> items() const;
  // The bytes of a string, without a copy.
  std::string_view text() const;

  // How many numbers and letters it holds, however deeply.
  std::size_t size() const;
  // Whether a change would have to copy the items first.
  bool is_shared() const { return content_.use_count() > 1; }
  void push(Value item);
  void set(std::size_t index, Value item);
  // Moves an item out, to be changed without a copy and then set again.
  Value take(std::size_t index);

  // "a list", for messages.
  std::string_view type_name() const;

 private:
  struct Content;

  Value(Kind kind, std::int32_t whole) : kind_(kind), whole_(whole) {}
  static Value with_items(Kind kind, std::vector<Value> items);
  std::int32_t convert_to_integer() const;
  Content& own_items();
  [[noreturn]] void refuse(std::string_view wanted) const;

  Kind kind_ = Kind::unknown;
  std::int32_t whole_ = 0;
  double real_ = 0;
  std::shared_ptr<Content> content_;
};

// The language's `==`. Numbers of different types compare by value; unknowns equal each other.
bool operator==(const Value& left, const Value& right);
// The language's `<`: numbers by value, strings by their bytes.
bool is_less(const Value& left, const Value& right);

// Refuses a list or string that would pass Value::largest_size.
void check_size(std::uint64_t size);

}  // namespace byteyard::basm
