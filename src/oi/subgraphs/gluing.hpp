#pragma once
// From the pieces of a graph to the connected graphs that they make, and back. A series gives the
// weight of the pieces on each set of vertices. Each transform takes O(2^n n^3) time and O(2^n)
// memory, under any modulus.

#include "oi/graph/small_graph.hpp"
#include "oi/subsets/set_series.hpp"

namespace oi {

/// At S, the ways to partition S into pieces and join them into a tree by edges of the graph, each
/// worth `bridge_weight`. Joining twice adds the weights, so the opposite weight undoes it.
/// Requires the entry 0 at the empty set.
[[nodiscard]] SetSeries join_by_bridges(const SmallGraph& graph, SetSeries pieces,
                                        Residue bridge_weight);

/// At S with at least two vertices, the connected graphs on S, each weighing the product of its
/// blocks. Requires the entry 0 at single vertices, and leaves it so.
[[nodiscard]] SetSeries join_at_cut_vertices(SetSeries blocks);

/// The blocks that make the given connected graphs, with 0 at single vertices. Requires the entry 1
/// or 0 there.
[[nodiscard]] SetSeries split_at_cut_vertices(SetSeries connected);

}  // namespace oi
