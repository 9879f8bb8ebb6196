#pragma once
// The best entry of each column of a matrix that is given as a function entry(row, column): a row
// is a decision, and a column a state. better(a, b) says that a is strictly better than b, so the
// default finds minima and `std::greater` maxima. Among equal entries the first row wins.
//
// A matrix is *monotone* if the best row never falls from one column to the next. It is *totally
// monotone* if a row that is better than an earlier row stays so in all later columns. The
// quadrangle inequality gives both.

#include <functional>
#include <numeric>
#include <span>
#include <type_traits>
#include <vector>

#include "oi/base/error.hpp"

namespace oi {

/// The best entry of a column, and where it is.
template <class Value>
struct ColumnOptimum {
  int row = -1;
  Value value = {};
  bool operator==(const ColumnOptimum&) const = default;
};

template <class Entry>
using ColumnOptimumOf = ColumnOptimum<std::decay_t<std::invoke_result_t<Entry&, int, int>>>;

namespace detail {

inline void require_matrix(int rows, int columns) {
  require(rows > 0 && columns >= 0, "the matrix is {} by {}", rows, columns);
}

// SMAWK on blocks of one matrix, with its memory kept from one block to the next.
template <class Entry, class Better>
class Smawk {
 public:
  using Best = ColumnOptimumOf<Entry>;

  Smawk(Entry& entry, Better& better) : entry_(entry), better_(better) {}

  // The optima over [first_row, end_row) of the columns from `first_column`, one for each of `out`.
  void search(int first_row, int end_row, int first_column, std::span<Best> out) {
    list_rows(first_row, end_row);
    first_column_ = first_column;
    out_ = out;
    search_every(1, 0);
  }

  std::vector<int> reduced_rows(int rows, int columns) && {
    list_rows(0, rows);
    reduce(1, columns, 0);
    return {rows_.begin() + rows, rows_.end()};
  }

 private:
  void list_rows(int first_row, int end_row) {
    rows_.resize(end_row - first_row);
    std::iota(rows_.begin(), rows_.end(), first_row);
  }

  // The entry in the k-th of every `step`-th column.
  Best at(int row, std::size_t step, std::size_t k) {
    return {row, entry_(row, first_column_ + static_cast<int>((k + 1) * step - 1))};
  }

  // Appends to `rows_` at most `count` of those from `begin` on. The k-th on the stack is no
  // optimum before the k-th column, so it is none at all if the next row beats it there.
  void reduce(std::size_t step, std::size_t count, std::size_t begin) {
    stack_.clear();
    for (std::size_t i = begin; i < rows_.size(); ++i) {
      std::size_t kept = stack_.size();
      for (; kept > 0; --kept) {
        const Best challenger = at(rows_[i], step, kept - 1);
        if (!better_(challenger.value, stack_[kept - 1].value)) break;
        stack_[kept - 1] = challenger;
      }
      if (kept < stack_.size()) {
        stack_.resize(kept + 1);
      } else if (kept < count) {
        stack_.push_back(at(rows_[i], step, kept));
      }
    }
    for (const Best& survivor : stack_) rows_.push_back(survivor.row);
  }

  // Solves every `step`-th column with the rows from `begin` on: every other of them by recursion,
  // and the rest between the optima of their neighbours.
  void search_every(std::size_t step, std::size_t begin) {
    const std::size_t count = out_.size() / step;
    if (count == 0) return;
    if (const std::size_t end = rows_.size(); count > 1 && end - begin > count) {
      reduce(step, count, begin);
      begin = end;
    }
    const std::size_t end = rows_.size();
    search_every(2 * step, begin);
    rows_.resize(end);
    for (std::size_t k = 0, i = begin; k < count; k += 2) {
      const int last_row = k + 1 < count ? out_[(k + 2) * step - 1].row : rows_.back();
      Best best = at(rows_[i], step, k);
      while (rows_[i] < last_row) {
        if (const Best other = at(rows_[++i], step, k); better_(other.value, best.value)) {
          best = other;
        }
      }
      out_[(k + 1) * step - 1] = best;
    }
  }

  Entry& entry_;
  Better& better_;
  int first_column_ = 0;
  std::span<Best> out_;
  std::vector<int> rows_;  // those of each level of the recursion, one list after another
  std::vector<Best> stack_;
};

}  // namespace detail

/// For a monotone matrix with at least one row, by divide and conquer.
/// O(columns + rows log columns) entries.
template <class Entry, class Better = std::less<>>
[[nodiscard]] std::vector<ColumnOptimumOf<Entry>> monotone_column_optima(int rows, int columns,
                                                                         Entry entry,
                                                                         Better better = {}) {
  detail::require_matrix(rows, columns);
  std::vector<ColumnOptimumOf<Entry>> optima(columns);
  const auto solve = [&](auto& self, int begin, int end, int first_row, int last_row) -> void {
    if (begin == end) return;
    const int column = std::midpoint(begin, end);
    ColumnOptimumOf<Entry> best = {first_row, entry(first_row, column)};
    for (int row = first_row + 1; row <= last_row; ++row) {
      if (const auto value = entry(row, column); better(value, best.value)) best = {row, value};
    }
    optima[column] = best;
    self(self, begin, column, first_row, best.row);
    self(self, column + 1, end, best.row, last_row);
  };
  solve(solve, 0, columns, 0, rows - 1);
  return optima;
}

/// For a totally monotone matrix with at least one row, by the SMAWK algorithm (Aggarwal, Klawe,
/// Moran, Shor and Wilber). O(rows + columns) entries.
template <class Entry, class Better = std::less<>>
[[nodiscard]] std::vector<ColumnOptimumOf<Entry>> smawk(int rows, int columns, Entry entry,
                                                        Better better = {}) {
  detail::require_matrix(rows, columns);
  std::vector<ColumnOptimumOf<Entry>> optima(columns);
  detail::Smawk(entry, better).search(0, rows, 0, optima);
  return optima;
}

/// For the same matrices: at most `columns` rows, in increasing order, among which are the optima
/// of all columns. O(rows) entries.
template <class Entry, class Better = std::less<>>
[[nodiscard]] std::vector<int> reduce_rows(int rows, int columns, Entry entry, Better better = {}) {
  detail::require_matrix(rows, columns);
  return detail::Smawk(entry, better).reduced_rows(rows, columns);
}

}  // namespace oi
