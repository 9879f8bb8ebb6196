#pragma once

#include <algorithm>
#include <cstdint>

namespace oi {

/// A `TreeDp` for the cheapest set of vertices that has one at or above each leaf.
struct LeafCoverDp {
  /// The price. None is negative, and all together are below 2^62.
  using Vertex = std::int64_t;

  /// A cost of 0 does not show that there are no subtrees, so they are counted.
  struct State {
    std::int64_t cost = 0;
    std::int64_t subtrees = 0;

    bool operator==(const State&) const = default;
    State operator+(State other) const { return {cost + other.cost, subtrees + other.subtrees}; }
    State operator-(State other) const { return {cost - other.cost, subtrees - other.subtrees}; }
  };

  /// A cost x below the path becomes min(stopping, passing + x).
  struct Path {
    std::int64_t stopping;
    // Twice `passing`, plus 1 if the bottom has no light child, and so may be a leaf. Bit fields
    // would be written in pieces, which stalls the next load.
    std::int64_t packed;

    [[nodiscard]] std::int64_t passing() const { return packed >> 1; }
    [[nodiscard]] bool ends_bare() const { return (packed & 1) != 0; }
  };

  static Path lift(Vertex price, State light) {
    return {price, 2 * light.cost + (light.subtrees == 0 ? 1 : 0)};
  }
  static Path join(Path upper, Path lower) {
    return {std::min(upper.stopping, upper.passing() + lower.stopping),
            2 * upper.passing() + lower.packed};
  }
  static State close(Path path) {
    return {path.ends_bare() ? path.stopping : std::min(path.stopping, path.passing()), 1};
  }
};

}  // namespace oi
