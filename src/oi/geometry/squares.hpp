#pragma once

#include <cstdint>

#include "oi/geometry/convex_hull.hpp"

namespace oi {

/// The number of squares whose corners are all corners of the hull, which may be at most 10^8 wide.
/// They are its only regular polygons, as no other has lattice points as corners. O(h^2) time and
/// O(h + width) memory.
[[nodiscard]] std::int64_t count_squares(const ConvexHull& hull);

}  // namespace oi
