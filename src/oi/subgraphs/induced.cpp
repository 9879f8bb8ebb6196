// Each series grows by one vertex at a time: the sets whose highest vertex is `top` follow from the
// sets below it.
#include "oi/subgraphs/induced.hpp"

#include "oi/modular/spans.hpp"
#include "oi/subsets/set_functions.hpp"
#include "oi/subsets/set_walks.hpp"

namespace oi {

SetSeries edge_powers(const SmallGraph& graph, Residue base) {
  SetSeries result = SetSeries::one(graph.vertex_count());
  for (int top = 0; top < graph.vertex_count(); ++top) {
    std::vector<Residue> factors(top);
    for (int v = 0; v < top; ++v) factors[v] = graph.has_edge(top, v) ? base : 1;
    SetSeries extended = products_over_elements(factors);
    multiply_each(extended.entries(), result.entries().first(bit(top)));
    result.assign_ending(extended);
  }
  return result;
}

// Any subgraph is a set of connected ones.
SetSeries connected_subgraph_series(const SmallGraph& graph) { return log(edge_powers(graph, 2)); }

// Without its highest vertex a tree is a set of trees, each with one edge to that vertex.
SetSeries spanning_tree_series(const WeightMatrix& weights) {
  weights.require_undirected();
  SetSeries trees(weights.vertex_count());
  for (int top = 0; top < weights.vertex_count(); ++top) {
    SetSeries branches = sums_over_elements(detail::weights_into(weights, top, bit(top) - 1));
    multiply_each(branches.entries(), trees.entries().first(bit(top)));
    trees.assign_ending(exp(branches));
  }
  return trees;
}

SetSeries directed_cycle_series(const WeightMatrix& weights) {
  SetSeries cycles(weights.vertex_count());
  for (int top = 0; top < weights.vertex_count(); ++top) {
    SetWalks<Residue> walks(top, 1, 1);  // its source and its exit have the number `top`
    for (int from = 0; from <= top; ++from) {
      for (int to = 0; to <= top; ++to) walks.set_step(from, to, weights(from, to));
    }
    cycles.assign_ending(walks.sum().by_exit[0]);
  }
  return cycles;
}

std::vector<Residue> detail::weights_into(const WeightMatrix& weights, int from, Mask set) {
  std::vector<Residue> row;
  for (const int to : SetBits(set & ~bit(from))) row.emplace_back(weights(from, to));
  return row;
}

void detail::require_a_vertex(int vertex_count) {
  require(vertex_count > 0, "the graph has no vertex");
}

}  // namespace oi
