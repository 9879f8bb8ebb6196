#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>

#include "oi/dynamic/block_routes.hpp"

namespace oi::detail {

/// A `TreeDp` on a `BlockTree` for the heaviest simple path. An *arm* is a path that goes down from
/// the vertex above a subtree, without that vertex's weight.
struct SimplePathDp {
  using Weight = std::int64_t;
  static constexpr Weight kNoPath = std::numeric_limits<Weight>::min();

  /// A block's routes, or else a vertex's weight.
  struct Vertex {
    const BlockRoutes* block = nullptr;
    Weight weight = 0;
  };

  struct State {
    Weight one_arm = 0;
    Weight two_arms = 0;  // or fewer
    Weight best = kNoPath;

    bool operator==(const State&) const = default;
    State operator+(const State& other) const {
      return {std::max(one_arm, other.one_arm),
              std::max({two_arms, other.two_arms, one_arm + other.one_arm}),
              std::max(best, other.best)};
    }
  };

  /// The function max(alone, extending + x) of the best arm x below a path.
  struct Gain {
    Weight extending;
    Weight alone;

    [[nodiscard]] Gain after(Gain inner) const {
      return {extending + inner.extending, std::max(alone, extending + inner.alone)};
    }
    [[nodiscard]] Gain plus(Weight weight) const { return {extending + weight, alone + weight}; }
    [[nodiscard]] Gain better(Gain other) const {
      return {std::max(extending, other.extending), std::max(alone, other.alone)};
    }
  };

  struct Path {
    Gain one_arm;
    Gain two_arms;
    Gain best;
    Weight closing;  // what makes a path of two arms below
  };

  static Path lift(Vertex node, const State& light, std::span<const State> each) {
    if (node.block != nullptr) return lift_block(*node.block, light.best, each);
    const Weight arm = node.weight + std::max<Weight>(light.one_arm, 0);
    const Gain down = {node.weight, arm};
    return {
        down, down, {arm, std::max({arm, node.weight + light.two_arms, light.best})}, node.weight};
  }

  static Path join(const Path& upper, const Path& lower) {
    return {upper.one_arm.after(lower.one_arm), upper.two_arms.after(lower.one_arm),
            upper.best.after(lower.one_arm)
                .better(lower.best)
                .better(lower.two_arms.plus(upper.closing)),
            lower.closing};
  }

  static State close(const Path& path) {
    return {path.one_arm.alone, path.two_arms.alone, path.best.alone};
  }

  // The heavy child is vertex 1 of the block, and the light ones follow. A child's arm has its own
  // weight, and is never empty.
  static Path lift_block(const BlockRoutes& routes, Weight light_best,
                         std::span<const State> light) {
    Path path = {{routes.from_parent(1), kNoPath}, {kNoPath, kNoPath}, {kNoPath, light_best}, 0};
    const auto raise = [](Weight& best, Weight other) { best = std::max(best, other); };
    for (int t = 2; const State& child : light) {
      raise(path.one_arm.alone, routes.from_parent(t) + child.one_arm);
      raise(path.two_arms.extending, routes.through_parent(1, t) + child.one_arm);
      raise(path.best.extending, routes.avoiding_parent(1, t) + child.one_arm);
      for (int s = 2; s < t; ++s) {
        const Weight arms = light[s - 2].one_arm + child.one_arm;
        raise(path.two_arms.alone, routes.through_parent(s, t) + arms);
        raise(path.best.alone, routes.avoiding_parent(s, t) + arms);
      }
      ++t;
    }
    raise(path.two_arms.alone, path.one_arm.alone);
    return path;
  }
};

}  // namespace oi::detail
