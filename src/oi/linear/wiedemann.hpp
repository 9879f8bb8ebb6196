#pragma once
// Wiedemann's method, which knows an n x n matrix only by its products with vectors. A *try* takes
// 2n products, O(n^2) more time and O(n) memory. Everything here requires a prime modulus p.

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "oi/base/random.hpp"
#include "oi/linear/sparse_matrix.hpp"

namespace oi {

struct BlackBoxMatrix {
  int size;
  /// Sets out to the matrix times in. The two do not overlap.
  std::function<void(std::span<const Residue> in, std::span<Residue> out)> multiply;
  /// A promise that halves the products for a determinant.
  bool symmetric = false;
};

/// One try at the minimal polynomial, from x^0 up. The result is always a monic divisor of it, and
/// a proper one with probability at most 2n/p.
[[nodiscard]] std::vector<Residue> probable_minimal_polynomial(const BlackBoxMatrix& matrix,
                                                               Random& random);

/// One try at the determinant. It is never wrong, but gives none with probability O(n^2 / p).
[[nodiscard]] std::optional<Residue> try_determinant(const BlackBoxMatrix& matrix, Random& random);

/// det(x I - matrix), from x^0 up; never wrong. Requires a minimal polynomial of degree n. A matrix
/// that has one is refused with probability below 10^-12, or else, if p is below about 3n, with the
/// reason that p is too small. O(n (n + e)) a try.
[[nodiscard]] std::vector<Residue> characteristic_polynomial(const SparseMatrix& matrix,
                                                             std::uint64_t seed = kDefaultSeed);

namespace detail {
/// A black box for a matrix that is similar to this one.
[[nodiscard]] BlackBoxMatrix similar_black_box(const SparseMatrix& matrix);
}  // namespace detail

}  // namespace oi
