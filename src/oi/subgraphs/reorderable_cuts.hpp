#pragma once

#include <vector>

#include "oi/graph/small_graph.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

/// For k = 0..n-1, the ways to choose a permutation of the vertices and cut it in k gaps, such that
/// the pieces can be rearranged into a topological order. Requires at least one vertex and a prime
/// modulus above n. O(3^n n) time, O(2^n) memory.
[[nodiscard]] std::vector<Residue> count_reorderable_cuts(const SmallDigraph& graph);

}  // namespace oi
