#pragma once

#include "oi/graph/small_graph.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

/// Each edge of an undirected graph becomes two opposite arcs of its weight, and each arc is kept
/// with probability 1/2. The probability that the kept arcs hold a spanning out-tree, with any
/// root, as light as the graph's minimum spanning tree; 0 if it has none. Requires at least one
/// vertex and an odd modulus. O(3^n) time, O(2^n) memory.
[[nodiscard]] Residue light_arborescence_probability(const WeightMatrix& weights);

}  // namespace oi
