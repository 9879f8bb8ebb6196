#pragma once

#include "oi/containers/bit_matrix.hpp"
#include "oi/graph/graph.hpp"

namespace oi {

/// Row u holds the vertices that u reaches, itself included. O(n (n + m) / w).
[[nodiscard]] BitMatrix transitive_closure(const Digraph& graph);

}  // namespace oi
