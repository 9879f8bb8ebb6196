#pragma once
// Where the vertices of an out-tree stand in its orders. Positions count from 0.

#include <span>
#include <vector>

#include "oi/modular/residue.hpp"
#include "oi/tree/rooted_tree.hpp"

namespace oi {

/// At [v][i]: the orders that have v at position i. O(n^2).
[[nodiscard]] std::vector<std::vector<Residue>> count_orders_by_position(const RootedTree& tree);

/// For each vertex, the sum of weights[its position] over all orders. O(n^2) time, O(n) memory.
[[nodiscard]] std::vector<Residue> sum_position_weights(const RootedTree& tree,
                                                        std::span<const Residue> weights);

/// The sum of first[u] * second[v] * by_distance[d] over all orders, and all vertices u and v that
/// stand d >= 1 apart in it, either way round. All three have n entries. O(n^3) time, O(n^2)
/// memory.
[[nodiscard]] Residue sum_distance_weights(const RootedTree& tree, std::span<const Residue> first,
                                           std::span<const Residue> second,
                                           std::span<const Residue> by_distance);

}  // namespace oi
