#include "oi/geometry/squares.hpp"

#include <algorithm>
#include <climits>
#include <span>

#include "oi/base/error.hpp"

namespace oi {
namespace {

constexpr int kMaxWidth = 100'000'000;

// A convex polygon has at most two corners with one x, so a table by x finds them.
class CornerTable {
 public:
  CornerTable(std::span<const Point> corners, int left, int right)
      : left_(left), columns_(right - left + 1) {
    for (const auto [x, y] : corners) {
      Column& column = columns_[x - left];
      (column.one == kNone ? column.one : column.other) = y;
    }
  }

  [[nodiscard]] bool contains(Point point) const {
    const auto x = static_cast<std::size_t>(std::int64_t{point.x} - left_);
    return x < columns_.size() && (columns_[x].one == point.y || columns_[x].other == point.y);
  }

 private:
  static constexpr int kNone = INT_MIN;
  struct Column {
    int one = kNone;
    int other = kNone;
  };

  int left_;
  std::vector<Column> columns_;
};

}  // namespace

// Going round a square anticlockwise, just one side a -> b points right and not down. The square's
// other corners lie above a and b, so a is on the lower boundary of the polygon, and b is on the
// part that rises from there to the top.
std::int64_t count_squares(const ConvexHull& hull) {
  const std::span corners = hull.corners;
  if (corners.size() < 4) return 0;
  const auto rightmost = std::ranges::max_element(corners);
  const int left = corners.front().x;
  const int width = rightmost->x - left;
  require(width <= kMaxWidth, "the hull is {} wide, expected at most {}", width, kMaxWidth);
  const CornerTable table(corners, left, rightmost->x);
  const int top = std::ranges::max(corners, {}, &Point::y).y;

  std::int64_t count = 0;
  for (auto a = corners.begin(); a < rightmost; ++a) {
    auto b = std::find_if(a + 1, corners.end(), [&](Point point) { return point.y >= a->y; });
    for (; b != corners.end() && b->x > a->x && b->y >= a->y && b->y < top; ++b) {
      if (b->y - a->y > a->x - left) break;  // the square would stick out on the left
      const Point across = turned_left(*b - *a);
      if (table.contains(*a + across) && table.contains(*b + across)) ++count;
    }
  }
  return count;
}

}  // namespace oi
