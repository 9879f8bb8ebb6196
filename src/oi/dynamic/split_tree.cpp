#include "oi/dynamic/split_tree.hpp"

#include "oi/base/error.hpp"

namespace oi {

// After a node comes its left child, or else the first subtree to its right that is not a leaf.
SplitTree::SplitTree(std::span<const int> splits)
    : nodes_(splits.size() + 2, {0, static_cast<int>(splits.size()) + 1}) {
  Node next = nodes_.front();
  for (const int split : splits) {
    while (next.end - next.begin == 1) next = {next.end, end(next.end)};
    require(next.begin < split && split < next.end, "the split point {} is outside {}..{}", split,
            next.begin + 1, next.end - 1);
    nodes_[split] = next;
    next.end = split;
  }
}

// A node's parent is split at one of the node's ends, so the ranges alone hold the whole shape.
std::optional<SplitTree::Rotation> SplitTree::rotate(int split) {
  require(0 < split && split < leaf_count(), "the split {} is outside 1..{}", split,
          leaf_count() - 1);
  const auto [low, high] = nodes_[split];
  if (high - low == leaf_count()) return std::nullopt;
  const bool is_left_child = end(low) != high;
  const Rotation rotation = is_left_child ? Rotation{low, split, high, end(high), true}
                                          : Rotation{begin(low), low, split, high, false};
  nodes_[rotation.b].end = is_left_child ? rotation.d : rotation.c;
  nodes_[rotation.c].begin = is_left_child ? rotation.b : rotation.a;
  return rotation;
}

}  // namespace oi
