#pragma once

#include <span>

#include "oi/tree/common_ancestors.hpp"

namespace oi {

/// The binary tree on an array's positions whose root is the first minimum, with the trees of the
/// two sides below it. O(n).
[[nodiscard]] RootedTree cartesian_tree(std::span<const int> values);

/// Where the minima of ranges are: at the lowest common ancestor of their ends in the Cartesian
/// tree. O(n) to build, and O(1) each.
class CartesianMinimum {
 public:
  /// Requires at least one value.
  explicit CartesianMinimum(std::span<const int> values)
      : size_(static_cast<int>(values.size())), ancestors_(cartesian_tree(values)) {}

  /// The first position of the minimum. Requires a range that is not empty.
  [[nodiscard]] int position(int begin, int end) const {
    detail::require_filled_range(begin, end, size_);
    return ancestors_.lca(begin, end - 1);
  }

 private:
  int size_;
  EulerTourAncestors ancestors_;
};

}  // namespace oi
