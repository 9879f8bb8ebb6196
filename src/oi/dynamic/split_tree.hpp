#pragma once

#include <optional>
#include <span>
#include <vector>

namespace oi {

/// The shape of a segment tree over the leaves 0..n-1 whose nodes may split anywhere, under
/// rotations. An inner node [begin, end) has the children [begin, split) and [split, end). It is
/// named by its split, which no rotation changes; each of 1..n-1 is the split of one node.
class SplitTree {
 public:
  /// Three neighbouring subtrees [a, b), [b, c) and [c, d) have been paired the other way.
  struct Rotation {
    int a;
    int b;
    int c;
    int d;
    /// Whether the node [a, c) gave way to [b, d), and not the reverse.
    bool to_the_right;
  };

  /// From the n - 1 splits in preorder. Refuses one that is not inside its node. O(n).
  explicit SplitTree(std::span<const int> splits);

  [[nodiscard]] int leaf_count() const { return static_cast<int>(nodes_.size()) - 1; }

  /// The range of the node with that split. The splits 0 and n stand for the whole range.
  [[nodiscard]] int begin(int split) const { return nodes_[split].begin; }
  [[nodiscard]] int end(int split) const { return nodes_[split].end; }

  /// Lifts a node above its parent; none for the root, which stays. Requires 0 < split < n. O(1).
  std::optional<Rotation> rotate(int split);

 private:
  struct Node {
    int begin;
    int end;
  };

  std::vector<Node> nodes_;
};

}  // namespace oi
