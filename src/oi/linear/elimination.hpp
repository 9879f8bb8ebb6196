#pragma once
// Gaussian elimination of dense matrices. Everything here requires a prime modulus.

#include <optional>
#include <vector>

#include "oi/linear/matrix.hpp"

namespace oi {

/// What one elimination of an n x m matrix of rank r tells.
class RowEchelon {
 public:
  /// O(n m r), in the matrix's own memory.
  explicit RowEchelon(ResidueMatrix matrix) : RowEchelon(std::move(matrix), false) {}

  [[nodiscard]] int rank() const { return static_cast<int>(row_basis_.size()); }

  /// The rows that are no combination of those above them, in increasing order.
  [[nodiscard]] const std::vector<int>& row_basis() const { return row_basis_; }

  /// m - r rows that are a basis of the vectors x with matrix * x = 0. O(m (m - r)).
  [[nodiscard]] ResidueMatrix null_space() const;

 private:
  friend Residue determinant(ResidueMatrix matrix);
  friend std::optional<ResidueMatrix> inverse_matrix(ResidueMatrix matrix);

  RowEchelon(ResidueMatrix matrix, bool inverting);
  void reduce(int first_row, int last_row);
  void take_pivot(int row);
  void clear_columns(int first_row, int last_row, int first_pivot);

  ResidueMatrix matrix_;
  bool inverting_;
  std::vector<int> row_basis_;
  std::vector<int> columns_;  // the original number of each column
  Residue signed_pivots_ = 1;
};

/// Requires a square matrix; 1 for the empty one. O(n^3).
[[nodiscard]] Residue determinant(ResidueMatrix matrix);

/// The inverse, or none if the matrix is singular. Requires a square matrix. O(n^3).
[[nodiscard]] std::optional<ResidueMatrix> inverse_matrix(ResidueMatrix matrix);

}  // namespace oi
