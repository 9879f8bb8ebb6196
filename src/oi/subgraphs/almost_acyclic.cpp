// Call a vertex a hub if it lies on every cycle. A tree has x = n hubs, a graph with one cycle has
// that cycle's vertices, and any other graph at most two. As x - C(x, 2) + C(x - 1, 2) is 1 for all
// x >= 1, count the graphs by a hub and by a pair of hubs, and correct for trees and single cycles.
#include "oi/subgraphs/almost_acyclic.hpp"

#include "oi/subgraphs/induced.hpp"
#include "oi/subsets/set_functions.hpp"

namespace oi {
namespace {

int choose_two(int n) { return n * (n - 1) / 2; }

// Without the hub, the graph is a set of trees, each with at least one edge to the hub.
Residue count_by_hub(const WeightMatrix& weights, const SetSeries& trees) {
  Residue count = 0;
  for (int hub = 0; hub < weights.vertex_count(); ++hub) {
    std::vector<Residue> choices = detail::weights_into(weights, hub, trees.size() - 1);
    for (Residue& choice : choices) choice += 1;
    const SetSeries rest = trees.without(hub);
    count += top_of_exp(entrywise_product(products_over_elements(choices), rest) - rest);
  }
  return count;
}

// Without both hubs, each tree has one edge to either hub or to both. That also counts the forests
// of two trees which part the hubs.
Residue count_by_hub_pair(const WeightMatrix& weights, const SetSeries& trees) {
  Residue count = 0;
  for (int v = 1; v < weights.vertex_count(); ++v) {
    const SetSeries without_v = trees.without(v);
    for (int u = 0; u < v; ++u) {
      const Mask others = trees.size() - 1 - bit(u) - bit(v);
      const SetSeries to_u = sums_over_elements(detail::weights_into(weights, u, others));
      const SetSeries to_v = sums_over_elements(detail::weights_into(weights, v, others));
      const SetSeries links = entrywise_product(to_u, to_v) + to_u + to_v;
      count +=
          top_of_exp(entrywise_product(without_v.without(u), links)) * (Residue(weights(u, v)) + 1);
    }
  }
  const SetSeries rooted =
      entrywise_product(sums_over_elements(std::vector<Residue>(trees.element_count(), 1)), trees);
  return count - top_of_product(rooted, rooted) / 2;
}

// The graphs with one cycle, of length l, each C(l - 1, 2) times. The forests that hang from a
// cycle are the Laplacian's minor on the other vertices. By Leibniz's formula, in which a
// permutation is a set of cycles, one exponential gives all principal minors, and nothing is
// divided by a pivot.
Residue count_single_cycles(const WeightMatrix& weights) {
  SetSeries cycles = directed_cycle_series(weights);
  SetSeries leibniz = cycles * -1;
  for (int v = 0; v < weights.vertex_count(); ++v) {
    for (int u = 0; u < weights.vertex_count(); ++u) leibniz[bit(v)] += weights(v, u);
  }
  for (Mask set = 1; set < cycles.size(); ++set) cycles[set] *= choose_two(std::popcount(set) - 1);
  return top_of_product(cycles, exp(leibniz)) / 2;
}

}  // namespace

Residue count_almost_acyclic_subgraphs(const WeightMatrix& weights) {
  detail::require_a_vertex(weights.vertex_count());
  const SetSeries trees = spanning_tree_series(weights);
  return count_by_hub(weights, trees) - count_by_hub_pair(weights, trees) +
         trees.top() * choose_two(weights.vertex_count() - 1) + count_single_cycles(weights);
}

}  // namespace oi
