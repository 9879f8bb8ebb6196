#pragma once
// An *order* of a digraph lists its vertices so that every arc leads forwards. In an *out-tree*
// every arc leads from parent to child. Everything in this area requires a prime modulus that is
// above n + 1.

#include "oi/modular/residue.hpp"
#include "oi/tree/rooted_tree.hpp"

namespace oi {

/// The orders of an out-forest, by the hook formula. O(n).
[[nodiscard]] Residue count_forest_orders(const RootedTree& forest);

namespace detail {

/// The share of all permutations that are orders: 1 / the product of the subtrees' sizes.
[[nodiscard]] Residue forest_volume(const RootedTree& forest);

[[nodiscard]] Residue factorial(int n);

}  // namespace detail
}  // namespace oi
