#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "oi/base/error_testing.hpp"
#include "oi/base/random.hpp"
#include "oi/geometry/squares.hpp"

namespace oi {
namespace {

using Points = std::vector<Point>;

// Some come with their images under quarter turns, so that there are squares.
Points random_points(Random& random, int count, int radius) {
  std::set<Point> points;
  for (int i = 0; i < count; ++i) {
    Point point = {random.between(-radius, radius), random.between(-radius, radius)};
    for (int left = random.chance(0.7) ? 4 : 1; left > 0; --left) {
      points.insert(point = turned_left(point));
    }
  }
  Points list(points.begin(), points.end());
  random.shuffle(list);
  return list;
}

TEST(ConvexHull, HasEveryPointOnTheLeftOfEachEdge) {
  Random random;
  for (int round = 0; round < 300; ++round) {
    const Points points = random_points(random, 3 + round % 9, round % 2 == 0 ? 4 : 1'000'000'000);
    const ConvexHull hull = convex_hull(points);
    const std::size_t size = hull.corners.size();
    if (size < 3) continue;
    ASSERT_EQ(hull.corners.front(), std::ranges::min(points));
    std::multiset<Point> on_edges;
    for (std::size_t i = 0; i < size; ++i) {
      const Point a = hull.corners[i];
      const Point b = hull.corners[(i + 1) % size];
      ASSERT_GT(cross(b - a, hull.corners[(i + 2) % size] - a), 0);
      for (const Point point : points) {
        ASSERT_GE(cross(b - a, point - a), 0);
        if (cross(b - a, point - a) == 0 && point != a && point != b) on_edges.insert(point);
      }
    }
    ASSERT_EQ(std::multiset(hull.inside_edges.begin(), hull.inside_edges.end()), on_edges);
  }
}

TEST(ConvexHull, OfALineIsItsEnds) {
  const ConvexHull hull = convex_hull({{2, 4}, {0, 0}, {3, 6}, {1, 2}});
  EXPECT_EQ(hull.corners, (Points{{0, 0}, {3, 6}}));
  EXPECT_EQ(hull.inside_edges, (Points{{1, 2}, {2, 4}}));
  EXPECT_EQ(convex_hull({}).corners, Points());
}

TEST(ConvexHull, RefusesRepeatsAndFarPoints) {
  const auto refusal_of = [](const Points& points) {
    return refusal([&] { return convex_hull(points); });
  };
  EXPECT_EQ(refusal_of({{1, -2}, {0, 0}, {1, -2}}), "the point 1 -2 is given twice");
  EXPECT_EQ(refusal_of({{0, -1'000'000'001}}),
            "the point 0 -1000000001 has a coordinate beyond 10^9");
}

TEST(Squares, AreAQuarterOfTheirSides) {
  Random random;
  for (int round = 0; round < 500; ++round) {
    const ConvexHull hull = convex_hull(random_points(random, 1 + round % 30, 2 + round % 23));
    const std::set corners(hull.corners.begin(), hull.corners.end());
    int sides = 0;
    for (const Point a : corners) {
      for (const Point b : corners) {
        const Point across = turned_left(b - a);
        if (a != b && corners.contains(a + across) && corners.contains(b + across)) ++sides;
      }
    }
    ASSERT_EQ(4 * count_squares(hull), sides);
  }
}

}  // namespace
}  // namespace oi
