#pragma once
// Sums over all orders of an out-tree that concern two vertices at a time. Each takes O(n^2).

#include <vector>

#include "oi/modular/residue.hpp"
#include "oi/tree/rooted_tree.hpp"

namespace oi {

/// At [u][v]: the sum over all orders of the distance between the positions of u and v.
[[nodiscard]] std::vector<std::vector<Residue>> sum_pair_distances(const RootedTree& tree);

/// The same, added up over the pairs (0, 1), (1, 2), ..., without the table.
[[nodiscard]] Residue sum_consecutive_distances(const RootedTree& tree);

/// The sum over all orders of |u - v|, for all u and v that are neighbours in the order.
[[nodiscard]] Residue sum_neighbour_differences(const RootedTree& tree);

}  // namespace oi
