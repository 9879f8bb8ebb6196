#pragma once

#include "oi/graph/small_graph.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

/// The connected spanning subgraphs in which some vertex lies on every cycle, each weighing the
/// product of its edges. Requires an undirected graph with at least one vertex, and an odd modulus.
/// O(2^n n^4) time, O(2^n) memory.
[[nodiscard]] Residue count_almost_acyclic_subgraphs(const WeightMatrix& weights);

}  // namespace oi
