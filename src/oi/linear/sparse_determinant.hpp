#pragma once

#include <cstdint>

#include "oi/base/random.hpp"
#include "oi/linear/sparse_matrix.hpp"

namespace oi {

enum class DeterminantMethod {
  /// Takes the cheap pivots, and then whichever of the others is faster for the rest.
  kAuto,
  /// Sparse elimination, then dense on the k rows that have filled in: O(k^3) time and O(k^2)
  /// memory. Refuses k above 20000.
  kElimination,
  /// O(n (n + e)) time and O(n + e) memory. After a few tries in vain, as is usual with a small
  /// modulus, it turns to elimination.
  kWiedemann,
};

struct DeterminantOptions {
  DeterminantMethod method = DeterminantMethod::kAuto;
  /// Affects only the time: no method is ever wrong.
  std::uint64_t seed = kDefaultSeed;
};

/// Requires a prime modulus.
[[nodiscard]] Residue determinant(const SparseMatrix& matrix, DeterminantOptions options = {});

}  // namespace oi
