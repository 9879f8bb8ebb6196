#pragma once
// Lowest common ancestors in a fixed tree; a vertex is its own ancestor. `HeavyPaths` has them too.

#include <span>
#include <vector>

#include "oi/ranges/range_minimum.hpp"
#include "oi/ranges/unit_step_minimum.hpp"
#include "oi/tree/rooted_tree.hpp"

namespace oi {

/// The fastest, for a tree whose vertices come after their parents: O(1) a question, after O(n)
/// with a `RangeMinimum` or O(n log n) with a `SparseTable<int>`.
///
/// Going from u to v in preorder enters only proper descendants of their lowest common ancestor,
/// among them a child of it. So it is the least of those vertices' parents.
template <class Minima = RangeMinimum>
class PreorderAncestors {
 public:
  /// Requires parents[0] = -1, and 0 <= parents[v] < v for the others.
  explicit PreorderAncestors(std::span<const int> parents);

  [[nodiscard]] int lca(int u, int v) const;

  /// Those of many pairs. Faster than one by one, as their cache misses overlap.
  [[nodiscard]] std::vector<int> lcas(std::span<const Edge> pairs) const;

 private:
  [[nodiscard]] Range between(int u, int v) const;

  std::vector<int> positions_;
  Minima parents_;  // in preorder
};

/// For any one tree, as the shallowest vertex between two visits of a tour round it, whose depths
/// change by 1: O(n) to build, and O(1) a question.
class EulerTourAncestors {
 public:
  explicit EulerTourAncestors(const RootedTree& tree);

  [[nodiscard]] int lca(int u, int v) const;

 private:
  std::vector<int> first_visits_;
  std::vector<int> tour_;
  UnitStepMinimum depths_;
};

}  // namespace oi
