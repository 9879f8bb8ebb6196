#pragma once
// Independent sets to which no vertex can be added.

#include <functional>
#include <span>

#include "oi/graph/simple_graph.hpp"
#include "oi/modular/crt.hpp"

namespace oi {

/// Receives a set of vertices in increasing order, and returns whether to go on.
using VisitSet = std::function<bool(std::span<const int>)>;

/// Visits each maximal independent set of a graph of at most 10000 vertices, and returns whether it
/// came to their end. Bron and Kerbosch's search with pivots: O(3^(n/3)) steps in O(n^2) bits.
bool for_each_maximal_independent_set(const SimpleGraph& graph, const VisitSet& visit);

/// Their number, if no component has more than 10000 vertices. O(3^(n/3)) steps for the largest
/// component, and far fewer if it is sparse.
[[nodiscard]] Integer count_maximal_independent_sets(const SimpleGraph& graph);

/// Their mean number over all simple graphs with m edges on n <= 2000 labelled vertices. O(n^2)
/// operations on numbers of up to n^2 / 2 bits.
[[nodiscard]] mpq_class expected_maximal_independent_sets(int n, int m);

}  // namespace oi
