#pragma once

#include <span>
#include <vector>

#include "oi/graph/simple_graph.hpp"

namespace oi::detail {

/// Minty's algorithm: a largest independent set of a graph without claws, in increasing order, by
/// augmenting paths from the independent set `start`.
[[nodiscard]] std::vector<int> augment_to_largest(const SimpleGraph& graph,
                                                  std::span<const int> start);

}  // namespace oi::detail
