#pragma once

#include <cstdint>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

#include "oi/linear/matrix.hpp"
#include "oi/linear/sparse_matrix.hpp"

namespace oi::detail {

/// Gaussian elimination that takes each pivot from a shortest row or column, so that few new
/// entries appear (Markowitz). The rows and columns without a pivot are the *core*.
class SparseElimination {
 public:
  explicit SparseElimination(const SparseMatrix& matrix);

  /// Takes pivots while `worthwhile` accepts the number of entries that the next one would change.
  void eliminate_while(const std::function<bool(double changes)>& worthwhile);

  [[nodiscard]] int core_size() const { return core_size_; }
  [[nodiscard]] std::int64_t core_entries() const { return core_entries_; }

  /// The matrix's determinant is factor() times that of core(). Each is O(n + its size).
  [[nodiscard]] Residue factor() const;
  [[nodiscard]] SparseMatrix core() const;
  [[nodiscard]] ResidueMatrix dense_core() const;

 private:
  static constexpr int kNone = -1;

  struct Cell {
    int column;
    Residue value;
  };
  struct Pivot {
    int row;
    int column;
  };

  template <class Visit>
  void for_each_core_entry(Visit visit) const;

  // Row i is line i, and column j is line n + j.
  [[nodiscard]] int length(int line) const;
  void requeue(int line);
  int shortest_line();
  Pivot cheapest_pivot(int line);
  void eliminate(Pivot pivot);
  Residue take_out(int row, int column);
  void add_pivot_row(int row, const std::vector<Cell>& pivot_row, Residue multiple);

  int n_;
  bool symmetric_;  // at the start; pivots on the diagonal then keep it so
  int core_size_;
  std::int64_t core_entries_;
  Residue pivots_ = 1;  // their product
  std::vector<std::vector<Cell>> rows_;
  std::vector<std::vector<int>> columns_;  // may still list rows that have left the core
  std::vector<int> column_lengths_;
  std::vector<int> pivot_at_;  // for a line that has left the core, its pivot's other index

  // Each line of the core is queued under `queued_length_`, which is at most its length.
  using Queued = std::pair<int, int>;
  std::priority_queue<Queued, std::vector<Queued>, std::greater<>> queue_;
  std::vector<int> queued_length_;

  // By column: the pivot row's value, and the last row that was seen to have an entry there.
  std::vector<Residue> pivot_values_;
  std::vector<int> seen_in_;
};

}  // namespace oi::detail
