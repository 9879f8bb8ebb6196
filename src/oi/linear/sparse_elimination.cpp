#include "oi/linear/sparse_elimination.hpp"

#include <algorithm>

namespace oi::detail {

SparseElimination::SparseElimination(const SparseMatrix& matrix)
    : n_(matrix.size()),
      symmetric_(matrix.is_symmetric()),
      core_size_(n_),
      core_entries_(std::ssize(matrix.entries())),
      rows_(n_),
      columns_(n_),
      column_lengths_(n_),
      pivot_at_(2 * n_, kNone),
      queued_length_(2 * n_, n_ + 1),
      pivot_values_(n_),
      seen_in_(n_, kNone) {
  for (const SparseMatrix::Entry& entry : matrix.entries()) ++column_lengths_[entry.column];
  for (int i = 0; i < n_; ++i) {
    rows_[i].reserve(2 * matrix.row(i).size());
    columns_[i].reserve(2 * column_lengths_[i]);
  }
  for (const auto [row, column, value] : matrix.entries()) {
    rows_[row].push_back({column, value});
    columns_[column].push_back(row);
  }
  for (int line = 0; line < 2 * n_; ++line) requeue(line);
}

void SparseElimination::eliminate_while(const std::function<bool(double changes)>& worthwhile) {
  while (core_size_ > 0) {
    const int line = shortest_line();
    if (length(line) == 0) {
      pivots_ = 0;
      core_size_ = 0;
      core_entries_ = 0;
      return;
    }
    const Pivot pivot = cheapest_pivot(line);
    if (!worthwhile((length(pivot.row) - 1.0) * (length(n_ + pivot.column) - 1.0))) return;
    eliminate(pivot);
  }
}

// The sign is that of the permutation which takes each pivot's row to its column, and the rows of
// the core to its columns in order.
Residue SparseElimination::factor() const {
  std::vector<int> image(pivot_at_.begin(), pivot_at_.begin() + n_);
  int column = 0;
  for (int& target : image) {
    if (target != kNone) continue;
    while (pivot_at_[n_ + column] != kNone) ++column;
    target = column++;
  }
  Residue product = pivots_;
  for (int i = 0; i < n_; ++i) {
    for (; image[i] != i; product = -product) std::swap(image[i], image[image[i]]);
  }
  return product;
}

template <class Visit>
void SparseElimination::for_each_core_entry(Visit visit) const {
  std::vector<int> place(n_);
  for (int j = 1; j < n_; ++j) place[j] = place[j - 1] + (pivot_at_[n_ + j - 1] == kNone ? 1 : 0);
  for (int i = 0, row = 0; row < core_size_; ++i) {
    if (pivot_at_[i] != kNone) continue;
    for (const auto [column, value] : rows_[i]) visit({row, place[column], value});
    ++row;
  }
}

SparseMatrix SparseElimination::core() const {
  std::vector<SparseMatrix::Entry> entries;
  entries.reserve(core_entries_);
  for_each_core_entry([&](SparseMatrix::Entry entry) { entries.push_back(entry); });
  return {core_size_, entries};
}

ResidueMatrix SparseElimination::dense_core() const {
  ResidueMatrix dense(core_size_, core_size_);
  for_each_core_entry(
      [&](SparseMatrix::Entry entry) { dense[entry.row][entry.column] = entry.value; });
  return dense;
}

int SparseElimination::length(int line) const {
  return line < n_ ? static_cast<int>(rows_[line].size()) : column_lengths_[line - n_];
}

void SparseElimination::requeue(int line) {
  if (length(line) >= queued_length_[line]) return;
  queued_length_[line] = length(line);
  queue_.emplace(length(line), line);
}

int SparseElimination::shortest_line() {
  for (;;) {
    const auto [queued, line] = queue_.top();
    const bool current = pivot_at_[line] == kNone && queued == queued_length_[line];
    if (current && queued == length(line)) return line;
    queue_.pop();
    if (!current) continue;
    queued_length_[line] = n_ + 1;
    requeue(line);
  }
}

SparseElimination::Pivot SparseElimination::cheapest_pivot(int line) {
  if (line < n_) {
    if (symmetric_ && std::ranges::count(rows_[line], line, &Cell::column) == 1) {
      return {line, line};
    }
    const auto crossing = [&](Cell cell) { return column_lengths_[cell.column]; };
    return {line, std::ranges::min(rows_[line], {}, crossing).column};
  }
  std::vector<int>& rows = columns_[line - n_];
  std::erase_if(rows, [&](int row) { return pivot_at_[row] != kNone; });
  return {std::ranges::min(rows, {}, [&](int row) { return length(row); }), line - n_};
}

void SparseElimination::eliminate(Pivot pivot) {
  pivot_at_[pivot.row] = pivot.column;
  pivot_at_[n_ + pivot.column] = pivot.row;
  --core_size_;
  const Residue value = take_out(pivot.row, pivot.column);
  pivots_ *= value;
  const std::vector<Cell> pivot_row = std::move(rows_[pivot.row]);
  core_entries_ -= std::ssize(pivot_row);
  for (const Cell cell : pivot_row) pivot_values_[cell.column] = cell.value;

  const Residue by_value = -value.inverse();
  for (const int row : std::exchange(columns_[pivot.column], {})) {
    if (pivot_at_[row] != kNone) continue;
    add_pivot_row(row, pivot_row, take_out(row, pivot.column) * by_value);
    requeue(row);
  }
  for (const Cell cell : pivot_row) {
    pivot_values_[cell.column] = 0;
    seen_in_[cell.column] = kNone;
    --column_lengths_[cell.column];
    requeue(n_ + cell.column);
  }
}

Residue SparseElimination::take_out(int row, int column) {
  std::vector<Cell>& cells = rows_[row];
  const Cell taken = std::exchange(*std::ranges::find(cells, column, &Cell::column), cells.back());
  cells.pop_back();
  --core_entries_;
  return taken.value;
}

void SparseElimination::add_pivot_row(int row, const std::vector<Cell>& pivot_row,
                                      Residue multiple) {
  std::vector<Cell>& cells = rows_[row];
  core_entries_ -= std::ssize(cells);
  bool cancelled = false;
  for (auto& [column, value] : cells) {
    if (pivot_values_[column] == 0) continue;
    seen_in_[column] = row;
    value += multiple * pivot_values_[column];
    if (value != 0) continue;
    cancelled = true;
    std::erase(columns_[column], row);
    --column_lengths_[column];
  }
  if (cancelled) std::erase_if(cells, [](Cell cell) { return cell.value == 0; });
  for (const auto [column, value] : pivot_row) {
    if (seen_in_[column] == row) continue;
    cells.push_back({column, multiple * value});
    columns_[column].push_back(row);
    ++column_lengths_[column];
  }
  core_entries_ += std::ssize(cells);
}

}  // namespace oi::detail
