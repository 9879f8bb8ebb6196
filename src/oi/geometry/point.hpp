#pragma once

#include <compare>
#include <cstdint>

namespace oi {

/// A lattice point or vector. With coordinates of at most `kMaxCoordinate` in absolute value,
/// differences of points and their cross products are exact.
struct Point {
  static constexpr int kMaxCoordinate = 1'000'000'000;

  int x;
  int y;

  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  auto operator<=>(const Point&) const = default;
};

/// Positive if b points to the left of a, and 0 if they are parallel.
[[nodiscard]] inline std::int64_t cross(Point a, Point b) {
  return std::int64_t{a.x} * b.y - std::int64_t{a.y} * b.x;
}

/// The vector after a quarter turn to the left.
[[nodiscard]] inline Point turned_left(Point a) { return {-a.y, a.x}; }

}  // namespace oi
