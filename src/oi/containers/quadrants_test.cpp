#include "oi/containers/quadrants.hpp"

#include <gtest/gtest.h>

#include <array>

#include "oi/base/error_testing.hpp"
#include "oi/base/random.hpp"

namespace oi {
namespace {

TEST(Quadrants, HoldThePointsBelowTheirCorner) {
  Random random;
  for (int round = 0; round < 100; ++round) {
    const int width = random.between(1, 10);
    const int height = random.between(1, 33);
    std::vector<GridPoint> points(random.pick(std::array{0, 1, 20, 256, 700}));
    for (GridPoint& point : points) point = {random.below(width), random.below(height)};
    const QuadrantCounts counts(points, width, height);
    const QuadrantSums sums(points, width, height);
    for (int x_end = 0; x_end <= width; ++x_end) {
      for (int y_end = 0; y_end <= height; ++y_end) {
        QuadrantSums::Total total;
        for (const auto [x, y] : points) {
          if (x < x_end && y < y_end) total = {total.count + 1, total.y_sum + y};
        }
        ASSERT_EQ(counts.below(x_end, y_end), total.count);
        ASSERT_EQ(sums.below(x_end, y_end).count, total.count);
        ASSERT_EQ(sums.below(x_end, y_end).y_sum, total.y_sum);
      }
    }
  }
  EXPECT_EQ(refusal([] { return QuadrantCounts().below(0, 1); }),
            "the corner (0, 1) is outside the grid");
}

TEST(Quadrants, RefuseANegativeSide) {
  EXPECT_EQ(refusal([] { return QuadrantCounts({}, -1, 2); }), "the grid is -1 by 2");
}

}  // namespace
}  // namespace oi
