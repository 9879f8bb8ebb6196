#pragma once

#include <cstdint>
#include <span>

#include "oi/graph/graph.hpp"
#include "oi/linear/sparse_determinant.hpp"

namespace oi {

/// The number of spanning trees; parallel edges are distinct, and loops are in none. Requires at
/// least one vertex and a prime modulus. The cost is that of a determinant with n + 2m entries.
[[nodiscard]] Residue count_spanning_trees(int vertex_count, std::span<const Edge> edges,
                                           DeterminantOptions options = {});

}  // namespace oi
