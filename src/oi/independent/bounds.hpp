#pragma once
// Upper bounds on independent sets.

#include <optional>
#include <vector>

#include "oi/independent/search.hpp"

namespace oi::detail {

/// What a greedy cover by cliques allows, as a set has at most one vertex of each. O(n log n + m)
/// for equal weights; else a vertex may be in several cliques, and costs its degree in each.
[[nodiscard]] Weight clique_cover_bound(const WeightedGraph& graph);

/// A partition into few cliques, each grown by the vertex that leaves it the most candidates. It
/// finds the cliques that encode the variables of a constraint problem. O(n m) at worst.
[[nodiscard]] FlatLists<int> large_clique_partition(const SimpleGraph& graph);

/// That partition, if the weights are equal and it has hardly more cliques than a set of the weight
/// `reached` has vertices. It is looked for only where it is likely and cheap.
[[nodiscard]] std::optional<FlatLists<int>> tight_clique_partition(const WeightedGraph& graph,
                                                                   Weight reached);

/// Values 0, 1 or 2 with the largest sum such that those of neighbours add up to at most 2: twice
/// an optimum of the linear relaxation. O(m sqrt n).
[[nodiscard]] std::vector<int> relaxation_in_halves(const SimpleGraph& graph);

}  // namespace oi::detail
