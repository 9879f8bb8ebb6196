#include "oi/geometry/convex_hull.hpp"

#include <algorithm>

#include "oi/base/error.hpp"

namespace oi {
namespace {

std::int64_t turn(Point a, Point b, Point c) { return cross(b - a, c - a); }

// Andrew's monotone chain: the boundary to the right of the sorted points, but for its last point.
// Returns whether it has a corner between its ends.
bool add_chain(const std::vector<Point>& points, ConvexHull& hull) {
  std::vector<Point> chain;
  for (const Point point : points) {
    while (chain.size() >= 2 && turn(chain.end()[-2], chain.back(), point) < 0) chain.pop_back();
    chain.push_back(point);
  }
  hull.corners.push_back(chain.front());
  for (std::size_t i = 1; i + 1 < chain.size(); ++i) {
    const bool straight = turn(chain[i - 1], chain[i], chain[i + 1]) == 0;
    (straight ? hull.inside_edges : hull.corners).push_back(chain[i]);
  }
  return hull.corners.back() != chain.front();
}

}  // namespace

ConvexHull convex_hull(std::vector<Point> points) {
  for (const auto [x, y] : points) {
    require(std::min(x, y) >= -Point::kMaxCoordinate && std::max(x, y) <= Point::kMaxCoordinate,
            "the point {} {} has a coordinate beyond 10^9", x, y);
  }
  std::ranges::sort(points, [](Point a, Point b) {
    return (std::int64_t{a.x} << 32) + a.y < (std::int64_t{b.x} << 32) + b.y;
  });
  if (const auto repeat = std::ranges::adjacent_find(points); repeat != points.end()) {
    refuse("the point {} {} is given twice", repeat->x, repeat->y);
  }
  if (points.size() <= 2) return {.corners = points};
  ConvexHull hull;
  const bool lower_bends = add_chain(points, hull);
  std::ranges::reverse(points);
  const bool upper_bends = add_chain(points, hull);
  if (!lower_bends && !upper_bends) hull.inside_edges.resize(points.size() - 2);  // met twice
  return hull;
}

}  // namespace oi
