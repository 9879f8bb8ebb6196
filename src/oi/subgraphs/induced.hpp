#pragma once
// Counts for every induced subgraph at once, as set power series: entry S is about the vertices S
// and the edges among them. Each takes O(2^n) memory, under any modulus.

#include <vector>

#include "oi/graph/small_graph.hpp"
#include "oi/subsets/set_series.hpp"

namespace oi {

/// base^(the number of edges). With base 2 that counts all subgraphs, and with 0 it marks the
/// independent sets. O(2^n).
[[nodiscard]] SetSeries edge_powers(const SmallGraph& graph, Residue base);

/// The connected spanning subgraphs. O(2^n n^2).
[[nodiscard]] SetSeries connected_subgraph_series(const SmallGraph& graph);

/// The spanning trees, each weighing the product of its edges. Requires an undirected graph.
/// O(2^n n^2).
[[nodiscard]] SetSeries spanning_tree_series(const WeightMatrix& weights);

/// The directed cycles through all of S, weighed likewise. An undirected graph has two for each of
/// its cycles and one for each edge. O(2^n n^2).
[[nodiscard]] SetSeries directed_cycle_series(const WeightMatrix& weights);

namespace detail {
/// The weights from a vertex to the other vertices of a set, in their order.
[[nodiscard]] std::vector<Residue> weights_into(const WeightMatrix& weights, int from, Mask set);

void require_a_vertex(int vertex_count);
}  // namespace detail

}  // namespace oi
