#pragma once
// A *cactus* is a connected graph without loops or repeated edges, in which no edge is on two
// cycles.

#include <span>

#include "oi/graph/graph.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

/// Whether the edges, without their directions, form a cactus on n >= 1 vertices. O(n + m).
[[nodiscard]] bool is_cactus(int vertex_count, std::span<const Edge> edges);

/// The orders of a cactus whose edges all lead away from the root. Requires even cycles.
/// O(n + the sum of their squared lengths).
[[nodiscard]] Residue count_out_cactus_orders(int vertex_count, std::span<const Edge> edges,
                                              int root);

/// The orders of a cactus with any directions. O(n^3).
[[nodiscard]] Residue count_cactus_orders(int vertex_count, std::span<const Edge> arcs);

}  // namespace oi
