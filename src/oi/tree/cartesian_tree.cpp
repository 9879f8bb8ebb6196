#include "oi/tree/cartesian_tree.hpp"

namespace oi {

// A new position goes on the tree's right edge, and takes the larger values there as its left
// subtree. That edge is the way up from the position before, so it needs no stack of its own.
RootedTree cartesian_tree(std::span<const int> values) {
  std::vector<int> parents(values.size());
  for (int i = 0; i < std::ssize(values); ++i) {
    int above = i - 1;
    int below = -1;
    for (; above >= 0 && values[above] > values[i]; above = parents[above]) below = above;
    parents[i] = above;
    if (below >= 0) parents[below] = i;
  }
  return RootedTree(std::move(parents));
}

}  // namespace oi
