#pragma once

#include <span>
#include <vector>

#include "oi/containers/flat_lists.hpp"
#include "oi/graph/graph.hpp"

namespace oi {

/// A fixed rooted tree on the vertices 0..n-1, or a forest of them. Building it takes O(n), and so
/// does each function that returns a vector or lists.
class RootedTree {
 public:
  /// From each vertex's parent, or -1 for a root, in any order. Refuses a cycle.
  explicit RootedTree(std::vector<int> parents);

  /// From undirected edges, which must have no cycle; n - 1 such edges make one tree. The tree that
  /// holds `root` is rooted there, and any other at some vertex of its own.
  RootedTree(int vertex_count, std::span<const Edge> edges, int root = 0);

  [[nodiscard]] int vertex_count() const { return static_cast<int>(parents_.size()); }
  [[nodiscard]] int parent(int vertex) const { return parents_[vertex]; }
  [[nodiscard]] std::span<const int> parents() const { return parents_; }

  /// All vertices, each after its children; and each before its children.
  [[nodiscard]] std::span<const int> bottom_up() const { return bottom_up_; }
  [[nodiscard]] std::vector<int> top_down() const {
    return {bottom_up_.rbegin(), bottom_up_.rend()};
  }

  /// In increasing order.
  [[nodiscard]] FlatLists<int> children() const { return group_indices(parents_, vertex_count()); }
  /// Each vertex counts itself.
  [[nodiscard]] std::vector<int> subtree_sizes() const;
  /// 0 at a root.
  [[nodiscard]] std::vector<int> depths() const;
  /// Each vertex's place in a preorder: its subtree takes that place and the next size - 1.
  [[nodiscard]] std::vector<int> preorder_positions() const;
  /// The vertices in that order.
  [[nodiscard]] std::vector<int> preorder() const;

  /// Throws `Error` unless this is a single tree. O(n).
  void require_one_root() const;

 private:
  std::vector<int> parents_;
  std::vector<int> bottom_up_;
};

}  // namespace oi
