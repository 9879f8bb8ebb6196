#pragma once

#include "oi/modular/residue.hpp"
#include "oi/tree/rooted_tree.hpp"

namespace oi {

/// The sum, over all ways to colour the vertices black or white, of base^(the number of edges whose
/// two sides hold different numbers of black vertices), with 0^0 = 1. Requires a single tree of at
/// least two vertices, and a prime modulus above n. O(n log^2 n).
[[nodiscard]] Residue sum_over_unbalanced_edges(const RootedTree& tree, Residue base);

}  // namespace oi
