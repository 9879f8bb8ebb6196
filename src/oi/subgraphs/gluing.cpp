// Allow the joints one vertex u at a time. Only the sets that hold u change.
#include "oi/subgraphs/gluing.hpp"

#include "oi/subsets/set_functions.hpp"

namespace oi {

// Cutting the bridges from u to lower vertices leaves the part of u and a set of branches.
SetSeries join_by_bridges(const SmallGraph& graph, SetSeries pieces, Residue bridge_weight) {
  const int n = graph.vertex_count();
  detail::require_same_elements(n, pieces.element_count());
  require(pieces[0] == 0, "the entry of the empty set must be 0");
  for (int u = 1; u < n; ++u) {
    const Mask lower_neighbours = graph.neighbours(u) & (bit(u) - 1);
    if (lower_neighbours == 0) continue;
    std::vector<Residue> bridges(n - 1);
    for (const int v : SetBits(lower_neighbours)) bridges[v] = bridge_weight;
    const SetSeries branches = entrywise_product(sums_over_elements(bridges), pieces.without(u));
    pieces.assign_with(u, pieces.with(u) * exp(branches));
  }
  return pieces;
}

// A graph in which u may be a cut vertex is a set of graphs in which it is none, and that share u.
SetSeries join_at_cut_vertices(SetSeries blocks) {
  for (int u = 0; u < blocks.element_count(); ++u) {
    require(blocks[bit(u)] == 0, "the entry of the single vertex {} must be 0", u);
    blocks.assign_with(u, exp(blocks.with(u)));
    blocks[bit(u)] = 0;
  }
  return blocks;
}

SetSeries split_at_cut_vertices(SetSeries connected) {
  for (int u = 0; u < connected.element_count(); ++u) {
    require(connected[bit(u)].value() <= 1, "the entry of the single vertex {} must be 0 or 1", u);
    connected[bit(u)] = 1;
    connected.assign_with(u, log(connected.with(u)));
  }
  return connected;
}

}  // namespace oi
