#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "oi/linear/matrix.hpp"
#include "oi/simd/target.hpp"

namespace oi::detail {

/// The top left corner of a block in a matrix whose rows are `stride` entries apart.
template <class Entry>
struct Corner {
  [[nodiscard]] Entry* row(int i) const { return first + i * stride; }
  [[nodiscard]] Corner moved(int down, int right) const { return {row(down) + right, stride}; }
  operator Corner<const Entry>() const { return {first, stride}; }

  Entry* first;
  std::ptrdiff_t stride;
};

inline Corner<Residue> corner(ResidueMatrix& matrix, int row, int column) {
  return {matrix[row].data() + column, matrix.column_count()};
}
inline Corner<const Residue> corner(const ResidueMatrix& matrix, int row, int column) {
  return {matrix[row].data() + column, matrix.column_count()};
}

/// A rows x depth block times a depth x columns block.
struct ProductShape {
  int rows;
  int depth;
  int columns;
};

/// A sparse matrix in *slices* of whole vectors, padded with zeros. Each of the first `long_rows`
/// slices is one row; each later slice has one row in every lane.
struct SliceTable {
  std::span<const int> vectors_per_slice;
  std::size_t long_rows;
  const std::int32_t* columns;
  const Residue* values;
};

struct MatrixKernels {
  std::size_t lanes;

  /// c -= a b, where c shares no entry with a or b.
  void (*subtract_product)(Corner<Residue> c, Corner<const Residue> a, Corner<const Residue> b,
                           ProductShape shape);

  /// out = matrix * in.
  void (*multiply_slices)(const SliceTable& matrix, const Residue* in, std::span<Residue> out);
};

inline void subtract_product(Corner<Residue> c, Corner<const Residue> a, Corner<const Residue> b,
                             ProductShape shape) {
  kernels<MatrixKernels>().subtract_product(c, a, b, shape);
}

}  // namespace oi::detail
