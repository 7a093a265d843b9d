#include "core/source/edit_distance.h"

#include <algorithm>
#include <array>

namespace byteyard {

std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::array<std::array<std::size_t, 2 * longest_compared>, longest_compared + 1> costs;
  for (std::size_t row = 0; row <= from.size(); ++row) {
    for (std::size_t column = 0; column <= to.size(); ++column) {
      std::size_t& cost = costs[row][column];
      if (row == 0 || column == 0) {
        cost = row + column;
        continue;
      }
      cost = std::min({costs[row - 1][column] + 1, costs[row][column - 1] + 1,
                       costs[row - 1][column - 1] + (from[row - 1] == to[column - 1] ? 0 : 1)});
      if (row > 1 && column > 1 && from[row - 1] == to[column - 2] &&
          from[row - 2] == to[column - 1]) {
        cost = std::min(cost, costs[row - 2][column - 2] + 1);
      }
    }
  }
  return costs[from.size()][to.size()];
}

}  // namespace byteyard
