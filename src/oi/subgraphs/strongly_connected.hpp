#pragma once

#include "oi/graph/small_graph.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

/// The number of sets of arcs with which every vertex reaches every other; 1 for a single vertex.
/// Requires at least one vertex. Any modulus. O(3^n) time, O(2^n) memory.
[[nodiscard]] Residue count_strongly_connected_subgraphs(const SmallDigraph& graph);

}  // namespace oi
