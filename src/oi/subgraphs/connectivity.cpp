#include "oi/subgraphs/connectivity.hpp"

#include "oi/subgraphs/gluing.hpp"
#include "oi/subgraphs/induced.hpp"
#include "oi/subsets/set_functions.hpp"

namespace oi {

Residue count_connected_subgraphs(const SmallGraph& graph) {
  detail::require_a_vertex(graph.vertex_count());
  return top_of_log(edge_powers(graph, 2));
}

// The colour classes A and B allow 2^(e(A + B) - e(A) - e(B)) subgraphs, and a connected bipartite
// graph has two colourings.
Residue count_connected_bipartite_subgraphs(const SmallGraph& graph) {
  detail::require_a_vertex(graph.vertex_count());
  const Residue half = Residue(2).inverse();
  SetSeries classes = edge_powers(graph, half);
  classes = classes * classes;
  return top_of_log(entrywise_product(std::move(classes), edge_powers(graph, 2))) * half;
}

Residue count_two_edge_connected_subgraphs(const SmallGraph& graph) {
  detail::require_a_vertex(graph.vertex_count());
  return join_by_bridges(graph, connected_subgraph_series(graph), -1).top();
}

Residue count_biconnected_subgraphs(const SmallGraph& graph) {
  detail::require_a_vertex(graph.vertex_count());
  if (graph.vertex_count() == 1) return 1;
  return split_at_cut_vertices(connected_subgraph_series(graph)).top();
}

// The blocks of a cactus are edges and cycles.
Residue count_cactus_subgraphs(const SmallGraph& graph) {
  detail::require_a_vertex(graph.vertex_count());
  if (graph.vertex_count() == 1) return 1;
  SetSeries blocks = directed_cycle_series(WeightMatrix(graph)) * Residue(2).inverse();
  for (int u = 0; u < graph.vertex_count(); ++u) {
    for (const int v : SetBits(graph.neighbours(u))) blocks[bit(u) + bit(v)] = 1;
  }
  return join_at_cut_vertices(std::move(blocks)).top();
}

}  // namespace oi
