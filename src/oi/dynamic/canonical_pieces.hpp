#pragma once

#include <memory>
#include <span>

#include "oi/base/range.hpp"
#include "oi/dynamic/split_tree.hpp"

namespace oi {

namespace detail {

/// What a method keeps beside the tree. Its arguments have been checked.
class PieceCounter {
 public:
  virtual ~PieceCounter() = default;
  /// The tree has made the rotation already.
  virtual void follow(const SplitTree& tree, SplitTree::Rotation rotation) = 0;
  virtual int count(int begin, int end) = 0;
};

}  // namespace detail

/// A `SplitTree` that tells, online, how many of its nodes it takes to partition a range.
class CanonicalPieces {
 public:
  /// With the cost of an operation. All take O(n) memory.
  enum class Method {
    kDepths,    ///< a segment tree over the changes of depth: O(log n), and the fastest
    kLinkCut,   ///< greedy jumps, as paths in two link-cut trees: amortised O(log n)
    kCounting,  ///< the nodes inside the range, counted in sorted blocks: O(sqrt(n log n))
  };

  explicit CanonicalPieces(SplitTree tree, Method method = Method::kDepths);

  [[nodiscard]] const SplitTree& tree() const { return tree_; }

  /// Lifts the node with that split above its parent, unless it is the root.
  void rotate(int split) {
    if (const auto rotation = tree_.rotate(split)) counter_->follow(tree_, *rotation);
  }

  /// The least number of nodes, leaves included, that partition [begin, end). Requires
  /// 0 <= begin < end <= n.
  [[nodiscard]] int count(int begin, int end) {
    detail::require_filled_range(begin, end, tree_.leaf_count());
    return counter_->count(begin, end);
  }

 private:
  SplitTree tree_;
  std::unique_ptr<detail::PieceCounter> counter_;
};

}  // namespace oi
