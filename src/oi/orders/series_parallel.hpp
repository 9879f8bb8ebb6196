#pragma once
// A connected graph is *series-parallel* here if it shrinks to one vertex by deleting vertices of
// degree 1, replacing a vertex of degree 2 by an edge, and merging parallel edges.

#include <span>

#include "oi/graph/graph.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

/// Directions and loops are ignored. O(m log m).
[[nodiscard]] bool is_series_parallel(int vertex_count, std::span<const Edge> edges);

/// The orders of such a graph with any directions; 0 if it has a loop or a directed cycle. O(n^4).
[[nodiscard]] Residue count_series_parallel_orders(int vertex_count, std::span<const Edge> arcs);

}  // namespace oi
