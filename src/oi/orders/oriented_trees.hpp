#pragma once
// Orders of digraphs whose arcs, without their directions, form a tree.

#include <span>
#include <vector>

#include "oi/graph/graph.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

/// Requires n - 1 arcs that form a tree. O(n^2) time, O(n) memory.
[[nodiscard]] Residue count_tree_orders(int vertex_count, std::span<const Edge> arcs);

/// At k < n: the permutations in which exactly k of the arcs lead backwards. O(n^3).
[[nodiscard]] std::vector<Residue> count_by_broken_arcs(int vertex_count,
                                                        std::span<const Edge> arcs);

/// The permutations p of rises.size() + 1 numbers with p[i] < p[i+1] just where rises[i].
/// O(n log^2 n).
[[nodiscard]] Residue count_path_orders(const std::vector<bool>& rises);

}  // namespace oi
