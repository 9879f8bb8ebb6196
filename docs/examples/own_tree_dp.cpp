// A DP of one's own, kept under updates: the heaviest connected set of vertices in a tree.
#include <algorithm>
#include <vector>

#include "oi/dynamic/dynamic_tree_dp.hpp"

struct HeaviestSubtree {
  using Vertex = int;  // its weight

  // The best set that hangs from above the subtrees, and the best inside them. Both may be empty.
  struct State {
    int hanging = 0;
    int best = 0;
    bool operator==(const State&) const = default;
    State operator+(State b) const { return {hanging + b.hanging, std::max(best, b.best)}; }
  };

  // The best set that takes the whole path, a top part, a bottom part, and anything.
  struct Path {
    int whole, top, bottom, best;
  };

  static Path lift(Vertex weight, State light) {
    const int own = weight + light.hanging;
    return {own, std::max(own, 0), std::max(own, 0), std::max(own, light.best)};
  }
  static Path join(Path a, Path b) {
    return {a.whole + b.whole, std::max(a.top, a.whole + b.top),
            std::max(b.bottom, a.bottom + b.whole), std::max({a.best, b.best, a.bottom + b.top})};
  }
  static State close(Path path) { return {path.top, path.best}; }
};

int main() {
  const oi::RootedTree tree({-1, 0, 0, 1, 1});  // each vertex's parent
  oi::DynamicTreeDp<HeaviestSubtree> dp(tree, std::vector{-9, -1, 6, 3, 5});
  if (dp.total().best != 7) return 1;  // the vertices 1, 3 and 4
  dp.set(0, -2);
  return dp.total().best == 11 && dp.subtree(1).best == 7 ? 0 : 1;  // now all five
}
