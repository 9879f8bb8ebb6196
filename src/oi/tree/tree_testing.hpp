#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "oi/base/random.hpp"

namespace oi {

/// For tests: the parents in a tree of random depth with shuffled labels. Each vertex after the
/// first starts a new tree with the given probability.
inline std::vector<int> random_forest(Random& random, int n, double new_tree = 0) {
  std::vector<int> label(n);
  std::iota(label.begin(), label.end(), 0);
  random.shuffle(label);
  const int reach = random.chance(0.5) ? n : random.between(1, 4);
  std::vector<int> parents(n, -1);
  for (int v = 1; v < n; ++v) {
    if (!random.chance(new_tree)) {
      parents[label[v]] = label[v - 1 - random.below(std::min(v, reach))];
    }
  }
  return parents;
}

/// For tests: the vertices from the root down to v.
inline std::vector<int> naive_root_path(const std::vector<int>& parents, int v) {
  std::vector<int> path;
  for (; v >= 0; v = parents[v]) path.insert(path.begin(), v);
  return path;
}

/// For tests: makes v a root by turning the edges above it round.
inline void naive_reroot(std::vector<int>& parents, int v) {
  for (int below = -1; v >= 0; std::swap(v, below)) std::swap(parents[v], below);
}

}  // namespace oi
