// Among items of one size the most valuable go first, so the gain from taking t of them is concave
// in t. Write the table in rows of that size. Taking t items moves t rows down a column, and the
// best row to come from never falls as the row to reach rises.
#include "oi/monotone/knapsack.hpp"

#include <algorithm>
#include <functional>
#include <limits>

#include "oi/containers/flat_lists.hpp"
#include "oi/monotone/knapsack_kernels.hpp"
#include "oi/optimize/column_optima.hpp"
#include "oi/simd/target.hpp"

namespace oi {
namespace {

// At t: the sum of the t largest values, for t up to `most`.
std::vector<std::int64_t> best_gains(std::span<int> values, int most) {
  const auto end = values.begin() + std::min<std::ptrdiff_t>(most, std::ssize(values));
  std::nth_element(values.begin(), end, values.end(), std::greater());
  std::sort(values.begin(), end, std::greater());
  std::vector<std::int64_t> gains(end - values.begin() + 1);
  for (std::size_t t = 1; t < gains.size(); ++t) gains[t] = gains[t - 1] + values[t - 1];
  return gains;
}

// The items of one size, between two tables of whole rows.
struct Round {
  int size;
  int rows;
  std::vector<std::int64_t> gains;
  const std::int64_t* before;
  std::int64_t* after;
  std::int64_t budget;  // in rows that divide and conquer may still read

  // Past the last item the gain stays flat, and coming from a later row costs the more the later it
  // is. Equal infinities in either place would break total monotonicity.
  void by_smawk() const {
    const int most = static_cast<int>(gains.size()) - 1;
    for (int column = 0; column < size; ++column) {
      const auto entry = [&](int from, int to) -> std::int64_t {
        return from > to ? to - from
                         : before[from * size + column] + gains[std::min(to - from, most)];
      };
      for (int row = 0; const auto& best : smawk(rows, rows, entry, std::greater())) {
        after[row++ * size + column] = best.value;
      }
    }
  }

  // Fills the rows [begin, end), whose best sources lie in [first, last] in every column. Returns
  // false if the budget runs out.
  bool by_halves(int begin, int end, int first, int last) {
    if (begin == end) return true;
    const int row = (begin + end) / 2;
    const detail::CountRange tried = {std::max(row - last, 0),
                                      std::min(row - first, static_cast<int>(gains.size()) - 1)};
    budget -= tried.most - tried.fewest + 1;
    if (budget < 0) return false;
    const detail::CountRange best = detail::kernels<detail::KnapsackKernels>().fill_row(
        before + row * size, size, gains.data(), tried, after + row * size);
    return by_halves(begin, row, first, row - best.fewest) &&
           by_halves(row + 1, end, row - best.most, last);
  }
};

}  // namespace

std::vector<std::int64_t> knapsack_values(std::span<const KnapsackItem> items, int capacity,
                                          KnapsackMethod method) {
  constexpr int kMaxCapacity = 1'000'000'000;
  constexpr std::int64_t kSmawkCost = 100;  // for an entry, in entries that the kernel reads
  require(0 <= capacity && capacity <= kMaxCapacity, "the capacity {} is outside 0..{}", capacity,
          kMaxCapacity);
  int largest = 0;
  for (const KnapsackItem& item : items) {
    require(item.size > 0, "an item has the size {}", item.size);
    if (item.size <= capacity) largest = std::max(largest, item.size);
  }
  FlatLists<int> by_size(largest + 1, [&](auto add) {
    for (const auto [size, value] : items) {
      if (size <= capacity && value > 0) add(size, value);
    }
  });

  // What lies past the capacity only fills up the last row: no entry before it depends on it.
  std::vector<std::int64_t> table(capacity + 1 + largest);
  std::vector<std::int64_t> next(table.size());
  for (int size = 1; size <= largest; ++size) {
    if (by_size[size].empty()) continue;
    const int rows = capacity / size + 1;
    std::fill(&table[capacity], table.data() + rows * size, table[capacity]);
    Round round = {size,
                   rows,
                   best_gains(by_size[size], rows - 1),
                   table.data(),
                   next.data(),
                   method == KnapsackMethod::kAuto ? kSmawkCost * rows
                                                   : std::numeric_limits<std::int64_t>::max()};
    if (method == KnapsackMethod::kSmawk || !round.by_halves(0, rows, 0, rows - 1)) {
      round.by_smawk();
    }
    table.swap(next);
  }
  table.resize(capacity + 1);
  return table;
}

}  // namespace oi
