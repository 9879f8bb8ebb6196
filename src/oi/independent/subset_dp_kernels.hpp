#pragma once

#include <optional>

#include "oi/independent/search.hpp"
#include "oi/modular/crt.hpp"

namespace oi::detail {

/// The memoised DP over sets of vertices. It is a kernel for the instruction that counts bits.
struct SubsetDpKernels {
  /// The number of independent sets of a connected graph.
  Integer (*count)(const SimpleGraph& graph);
  /// A heaviest independent set, or none if the meter stops the search.
  std::optional<ChosenSet> (*heaviest)(const WeightedGraph& graph, WorkMeter& meter);
};

}  // namespace oi::detail
