#pragma once
// Elimination of skew-symmetric matrices, two rows and columns at a time. Everything here requires
// a prime modulus and a square matrix with a[j][i] = -a[i][j] and a[i][i] = 0.

#include <functional>
#include <optional>
#include <vector>

#include "oi/linear/matrix.hpp"

namespace oi {

/// The signed sum, over all ways to pair off the indices, of the product of the pairs' entries.
/// Its square is the determinant. O(n^3), half the work of that.
[[nodiscard]] Residue pfaffian(ResidueMatrix matrix);

/// Pairs off the indices greedily: takes one, i, and any j with allowed(i, j) whose entry is not 0,
/// eliminates both, and repeats. Returns each index's partner, or none if some i has no j. O(n^3).
[[nodiscard]] std::optional<std::vector<int>> pivot_partners(
    ResidueMatrix matrix, const std::function<bool(int i, int j)>& allowed);

}  // namespace oi
