#pragma once
// Counts of the sets of edges that connect all vertices of a graph in some way. Each requires at
// least one vertex, gives 1 for a single vertex, and takes O(2^n) memory.

#include "oi/graph/small_graph.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

/// Any modulus. O(2^n n^2).
[[nodiscard]] Residue count_connected_subgraphs(const SmallGraph& graph);

/// Without an odd cycle. Requires an odd modulus. O(2^n n^2).
[[nodiscard]] Residue count_connected_bipartite_subgraphs(const SmallGraph& graph);

/// Without a bridge. Any modulus. O(2^n n^3).
[[nodiscard]] Residue count_two_edge_connected_subgraphs(const SmallGraph& graph);

/// Without a cut vertex; a single edge has none. Any modulus. O(2^n n^3).
[[nodiscard]] Residue count_biconnected_subgraphs(const SmallGraph& graph);

/// With no edge on two simple cycles. Requires an odd modulus. O(2^n n^3).
[[nodiscard]] Residue count_cactus_subgraphs(const SmallGraph& graph);

}  // namespace oi
