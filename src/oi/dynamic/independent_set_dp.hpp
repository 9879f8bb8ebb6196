#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace oi {

/// A `TreeDp` for the heaviest set of vertices, perhaps empty, of which no two are adjacent.
struct IndependentSetDp {
  /// The weight, of either sign.
  using Vertex = std::int64_t;

  struct State {
    std::int64_t best = 0;
    std::int64_t without_top = 0;

    bool operator==(const State&) const = default;
    State operator+(State other) const {
      return {best + other.best, without_top + other.without_top};
    }
    State operator-(State other) const {
      return {best - other.best, without_top - other.without_top};
    }
  };

  /// The best at [whether the top may be taken][whether the bottom may].
  using Path = std::array<std::array<std::int64_t, 2>, 2>;

  static Path lift(Vertex weight, State light) {
    const std::int64_t left_out = light.best;
    return {{{left_out, left_out}, {left_out, std::max(left_out, weight + light.without_top)}}};
  }

  static Path join(const Path& upper, const Path& lower) {
    const auto best = [&](int top, int bottom) {
      return std::max(upper[top][0] + lower[1][bottom], upper[top][1] + lower[0][bottom]);
    };
    return {{{best(0, 0), best(0, 1)}, {best(1, 0), best(1, 1)}}};
  }

  static Path reversed(const Path& path) {
    return {{{path[0][0], path[1][0]}, {path[0][1], path[1][1]}}};
  }

  static State close(const Path& path) { return {path[1][1], path[0][1]}; }
};

}  // namespace oi
