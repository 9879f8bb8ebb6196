#pragma once
// The matchings of an undirected graph with up to 60 vertices, each weighing the product of its
// edges. O(2^(n/2) n^2) time and O(2^(n/2)) memory, under any modulus.

#include <cstdint>
#include <vector>

#include "oi/graph/small_graph.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

/// The sum over all matchings, with a further `edge_factor` for each edge.
[[nodiscard]] Residue count_matchings(const WeightMatrix& weights, Residue edge_factor = 1);

/// The sum over those with k edges, for k = 0..n/2. `Number` is `Residue`, or `std::uint64_t` for
/// sums modulo 2^64.
template <class Number = Residue>
[[nodiscard]] std::vector<Number> count_matchings_by_size(const WeightMatrix& weights);

}  // namespace oi
