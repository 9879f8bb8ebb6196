#include "oi/subgraphs/trails.hpp"

#include "oi/subgraphs/gluing.hpp"
#include "oi/subgraphs/induced.hpp"
#include "oi/subsets/set_functions.hpp"

namespace oi {
namespace {

// For each set, the vertices that are paired with one of its own.
std::vector<Mask> partners_of_sets(int n, std::span<const Edge> pairs) {
  require_edges_within(n, pairs);
  std::vector<Mask> partners(n);
  for (const auto [u, v] : pairs) {
    partners[u] |= bit(v);
    partners[v] |= bit(u);
  }
  return unions_over_elements(partners);
}

// With 0 at each set that holds one end of a pair and not the other.
SetSeries keeping_pairs_together(SetSeries f, std::span<const Edge> pairs) {
  const std::vector<Mask> partners = partners_of_sets(f.element_count(), pairs);
  for (Mask set = 0; set < f.size(); ++set) {
    if ((partners[set] & ~set) != 0) f[set] = 0;
  }
  return f;
}

// With 0 at each set that holds both ends of a pair.
SetSeries keeping_pairs_apart(SetSeries f, std::span<const Edge> pairs) {
  const std::vector<Mask> partners = partners_of_sets(f.element_count(), pairs);
  for (Mask set = 0; set < f.size(); ++set) {
    if ((partners[set] & set) != 0) f[set] = 0;
  }
  return f;
}

}  // namespace

// Two joined vertices have only one trail exactly if they lie in the same maximal tree of vertices
// that are on no cycle. A component is made of such trees and of bridgeless pieces, joined by
// bridges. No bridge joins two of the trees, which the weight -1 among them ensures.
Residue count_subgraphs_with_trails(const SmallGraph& graph, std::span<const Edge> once,
                                    std::span<const Edge> twice) {
  detail::require_a_vertex(graph.vertex_count());
  SetSeries pieces = connected_subgraph_series(graph);
  if (!twice.empty()) {
    pieces = join_by_bridges(graph, std::move(pieces), -1);
    for (int v = 0; v < graph.vertex_count(); ++v) pieces[bit(v)] = 0;
    SetSeries trees = keeping_pairs_apart(spanning_tree_series(WeightMatrix(graph)), twice);
    pieces = join_by_bridges(graph, join_by_bridges(graph, std::move(trees), -1) + pieces, 1);
  }
  return top_of_exp(keeping_pairs_together(keeping_pairs_together(std::move(pieces), once), twice));
}

// Cut the free bridges, each worth 2. A piece without an end of a pair is then bridgeless, and all
// its edges are free. Any other piece has no free edge: none of its bridges keeps the pairs
// together.
Residue count_subgraphs_by_free_edges(const SmallGraph& graph, std::span<const Edge> pairs) {
  detail::require_a_vertex(graph.vertex_count());
  const Mask ends = partners_of_sets(graph.vertex_count(), pairs).back();
  SetSeries pieces =
      join_by_bridges(graph, keeping_pairs_together(connected_subgraph_series(graph), pairs), -1);
  const SetSeries free = join_by_bridges(graph, log(edge_powers(graph, 3)), -2);
  for (Mask set = 0; set < pieces.size(); ++set) {
    if ((set & ends) == 0) pieces[set] = free[set];
  }
  return join_by_bridges(graph, std::move(pieces), 2).top();
}

}  // namespace oi
