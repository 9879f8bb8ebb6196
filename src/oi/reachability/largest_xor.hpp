#pragma once

#include <span>

#include "oi/graph/graph.hpp"

namespace oi {

/// The largest values[u] ^ values[v] such that u reaches v; 0 if there is no vertex. Requires a
/// value in [0, V) for each vertex. O((n + m) V / w + n log V) time at worst, and O(n + m) memory.
[[nodiscard]] int largest_reachable_xor(const Digraph& graph, std::span<const int> values);

}  // namespace oi
