#pragma once

#include "oi/base/random.hpp"
#include "oi/containers/bit_matrix.hpp"

namespace oi {

/// For tests and benchmarks: uniform bits.
inline BitMatrix random_bit_matrix(Random& random, int row_count, int column_count) {
  BitMatrix matrix(row_count, column_count);
  for (int i = 0; i < row_count; ++i) {
    for (int j = 0; j < column_count; ++j) matrix[i][j / 64] |= (random.next() & 1) << j % 64;
  }
  return matrix;
}

}  // namespace oi
