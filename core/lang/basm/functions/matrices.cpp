#include <fmt/format.h>

#include <array>

#include "core/lang/basm/failure.h"
#include "core/lang/basm/functions/function.h"

// The row comes before the column. A list of lists serves wherever a matrix does.
namespace byteyard::basm {
namespace {

std::size_t height_of(const Value& matrix) {
  return matrix.items().size();
}

std::size_t width_of(const Value& matrix) {
  return height_of(matrix) == 0 ? 0 : matrix.items().front().items().size();
}

Value take_as_matrix(Value& rows) {
  if (rows.kind() == Value::Kind::matrix) {
    return std::move(rows);
  }
  for (const Value& row : rows.items()) {
    if (row.items().size() != width_of(rows)) {
      throw Failure(fmt::format("a matrix needs rows of one length, not {} and {}", width_of(rows),
                                row.items().size()));
    }
  }
  return Value::matrix({rows.items().begin(), rows.items().end()});
}

void set_item(Value& matrix, std::size_t row_index, std::size_t column, Value item) {
  Value row = matrix.take(row_index);
  row.set(column, std::move(item));
  matrix.set(row_index, std::move(row));
}

void check_line(const Value& line, std::size_t length, std::string_view what) {
  if (line.items().size() != length) {
    throw Failure(
        fmt::format("a {} of this matrix has {} items, not {}", what, length, line.items().size()));
  }
}

Value matrix_new(const Call& call) {
  if (call.arguments.size() == 1) {
    return take_as_matrix(call[0]);
  }
  if (call.arguments.size() == 2) {
    throw Failure("'matrix_new' takes a list of lists, or rows, columns and a value");
  }
  const Value row = Value::list(std::vector<Value>(checked_length(call[1]), call[2]));
  return Value::matrix(std::vector<Value>(checked_length(call[0]), row));
}

const Value& row_of(const Value& matrix, const Value& index) {
  return matrix.items()[checked_index(index, height_of(matrix), "row")];
}

const Value& in_column(const Value& row, const Value& index) {
  return row.items()[checked_index(index, row.items().size(), "column")];
}

Value matrix_column(const Call& call) {
  std::vector<Value> column;
  for (const Value& row : call[0].items()) {
    column.push_back(in_column(row, call[1]));
  }
  return Value::list(std::move(column));
}

Value matrix_set(const Call& call) {
  Value matrix = take_as_matrix(call[0]);
  const std::size_t row = checked_index(call[1], height_of(matrix), "row");
  set_item(matrix, row, checked_index(call[2], width_of(matrix), "column"), call[3]);
  return matrix;
}

Value matrix_set_row(const Call& call) {
  Value matrix = take_as_matrix(call[0]);
  check_line(call[2], width_of(matrix), "row");
  matrix.set(checked_index(call[1], height_of(matrix), "row"), call[2]);
  return matrix;
}

Value matrix_set_column(const Call& call) {
  Value matrix = take_as_matrix(call[0]);
  const std::size_t column = checked_index(call[1], width_of(matrix), "column");
  check_line(call[2], height_of(matrix), "column");
  for (std::size_t row = 0; row < height_of(matrix); ++row) {
    set_item(matrix, row, column, call[2].items()[row]);
  }
  return matrix;
}

constexpr auto matrix_table = std::to_array<Function>({
    {"matrix_new", 1, 3, matrix_new},
    {"matrix_width", 1, 1, [](const Call& call) { return Value::count(width_of(call[0])); }},
    {"matrix_height", 1, 1, [](const Call& call) { return Value::count(height_of(call[0])); }},
    {"matrix_get", 3, 3,
     [](const Call& call) { return in_column(row_of(call[0], call[1]), call[2]); }},
    {"matrix_row", 2, 2, [](const Call& call) { return row_of(call[0], call[1]); }},
    {"matrix_col", 2, 2, matrix_column},
    {"matrix_set", 4, 4, matrix_set, Takes::list_to_change},
    {"matrix_set_row", 3, 3, matrix_set_row, Takes::list_to_change},
    {"matrix_set_col", 3, 3, matrix_set_column},
});

}  // namespace

std::span<const Function> matrix_functions() {
  return matrix_table;
}

}  // namespace byteyard::basm
