#pragma once

#include "oi/graph/small_graph.hpp"
#include "oi/subsets/set_series.hpp"

namespace oi {

/// The ways to direct all edges so that no directed cycle arises. Any modulus. O(2^n n^2) time,
/// O(2^n) memory.
[[nodiscard]] Residue count_acyclic_orientations(const SmallGraph& graph);

/// The sets of arcs without a directed cycle. Requires an odd modulus. O(3^n) time, O(2^n) memory.
[[nodiscard]] Residue count_acyclic_subgraphs(const SmallDigraph& graph);

namespace detail {
/// The series s with s[0] = 1 for which, at every non-empty S, the terms
/// s[T] base^(the arcs from S - T into S) add up to 0 over all T inside S. O(3^n).
[[nodiscard]] SetSeries cancelling_series(const SmallDigraph& graph, Residue base);
}  // namespace detail

}  // namespace oi
