#pragma once

#include <vector>

#include "oi/geometry/point.hpp"

namespace oi {

struct ConvexHull {
  /// Anticlockwise from the least point. Points on one line give its two ends.
  std::vector<Point> corners;
  /// The points that lie strictly inside an edge.
  std::vector<Point> inside_edges;
};

/// Refuses a repeated point. O(n log n).
[[nodiscard]] ConvexHull convex_hull(std::vector<Point> points);

}  // namespace oi
