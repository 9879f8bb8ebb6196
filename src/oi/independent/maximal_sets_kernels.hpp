#pragma once

#include "oi/independent/maximal_sets.hpp"

namespace oi::detail {

/// The searches behind maximal_sets.hpp. They are kernels for the instruction that counts bits.
struct MaximalSetKernels {
  bool (*list)(const SimpleGraph& graph, const VisitSet& visit);
  Integer (*count)(const SimpleGraph& graph);
};

}  // namespace oi::detail
