#pragma once

#include <optional>
#include <vector>

#include "oi/graph/simple_graph.hpp"

namespace oi {

enum class ColouringMethod {
  /// Backtracking on each block of what is left without the vertices of degree 2 or less. A small
  /// block on which that stalls goes to the next method.
  kAuto,
  /// Looks for a maximal independent set that leaves a bipartite graph: O(3^(n/3) (n + m)), for at
  /// most 10000 vertices.
  kMaximalSets,
};

/// Colours 0, 1 and 2 that differ along each edge, or none if that is impossible.
[[nodiscard]] std::optional<std::vector<int>> three_colouring(
    const SimpleGraph& graph, ColouringMethod method = ColouringMethod::kAuto);

}  // namespace oi
