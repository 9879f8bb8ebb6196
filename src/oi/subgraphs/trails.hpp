#pragma once
// Sets of edges that are judged by their trails: walks that may repeat a vertex but no edge. Pairs
// of ends may repeat or be equal. Each count requires at least one vertex, and takes O(2^n n^3)
// time and O(2^n) memory under any modulus.

#include <span>

#include "oi/graph/small_graph.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

/// The sets of edges with a trail between the ends of each pair in `once`, and two different trails
/// for each pair in `twice`. The empty trail joins a vertex to itself.
[[nodiscard]] Residue count_subgraphs_with_trails(const SmallGraph& graph,
                                                  std::span<const Edge> once,
                                                  std::span<const Edge> twice);

/// The sum over the connected spanning subgraphs of 2^(their edges that lie on no trail between the
/// ends of any pair).
[[nodiscard]] Residue count_subgraphs_by_free_edges(const SmallGraph& graph,
                                                    std::span<const Edge> pairs);

}  // namespace oi
