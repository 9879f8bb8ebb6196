#pragma once

#include <vector>

#include "oi/graph/small_graph.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

/// An almond is a set of arcs that splits into one or more simple paths from `source` to `target`
/// with no other vertex in common. For each vertex u, counts those with an arc from `source` to u.
/// `arcs` has the number of parallel arcs for each pair. Requires two different ends. Any modulus.
/// O(2^n n^2) time, O(2^n) memory.
[[nodiscard]] std::vector<Residue> count_almonds(const WeightMatrix& arcs, int source, int target);

}  // namespace oi
