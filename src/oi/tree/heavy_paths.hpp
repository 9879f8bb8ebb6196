#pragma once

#include <utility>
#include <vector>

#include "oi/base/error.hpp"
#include "oi/tree/rooted_tree.hpp"

namespace oi {

/// A rooted forest cut into heavy paths: each vertex continues into a child with a largest subtree,
/// so that a path to the root meets at most log2 n + 1 of them.
///
/// The vertices are renamed to their *positions* in a preorder that takes the heavy child first. A
/// heavy path is then a range of positions, and so is a subtree. `position` and `vertex` translate;
/// every other function takes and returns positions.
class HeavyPaths {
 public:
  /// O(n).
  explicit HeavyPaths(const RootedTree& tree);

  [[nodiscard]] int size() const { return static_cast<int>(positions_.size()); }
  [[nodiscard]] int position(int vertex) const { return positions_[vertex]; }
  [[nodiscard]] int vertex(int position) const { return nodes_[position].vertex; }

  /// The highest position of x's heavy path.
  [[nodiscard]] int top(int x) const { return nodes_[x].top; }
  /// The parent of `top(x)`, or -1 if that is a root.
  [[nodiscard]] int above_top(int x) const { return nodes_[x].above_top; }
  [[nodiscard]] int parent(int x) const { return x == top(x) ? above_top(x) : x - 1; }
  /// The subtree of x is [x, subtree_end(x)). Unless x is a leaf, its heavy child is x + 1.
  [[nodiscard]] int subtree_end(int x) const { return nodes_[x].subtree_end; }
  [[nodiscard]] bool is_leaf(int x) const { return subtree_end(x) == x + 1; }
  /// The end of the range of x's heavy path. O(its length).
  [[nodiscard]] int path_end(int x) const {
    while (!is_leaf(x)) ++x;
    return x + 1;
  }

  /// Calls visit(child) for the children of x but the heavy one, in increasing order.
  template <class Visit>
  void for_each_light_child(int x, Visit visit) const {
    if (is_leaf(x)) return;
    for (int child = subtree_end(x + 1); child < subtree_end(x); child = subtree_end(child)) {
      visit(child);
    }
  }

  /// Calls visit(begin, end) for O(log n) ranges that make up the path between x and y, in no
  /// particular order, and returns the lowest common ancestor. Requires x and y in one tree.
  template <class Visit>
  int for_each_range(int x, int y, Visit visit) const {
    for (; top(x) != top(y); x = above_top(x)) {
      if (x < y) std::swap(x, y);
      require(above_top(x) >= 0, "the vertices are in different trees");
      visit(top(x), x + 1);
    }
    if (x > y) std::swap(x, y);
    visit(x, y + 1);
    return x;
  }

  /// The lowest common ancestor. O(log n).
  [[nodiscard]] int lca(int x, int y) const {
    return for_each_range(x, y, [](int /*begin*/, int /*end*/) {});
  }

  /// The child of `ancestor` that leads to x. Requires a proper ancestor. O(log n).
  [[nodiscard]] int child_towards(int ancestor, int x) const {
    require(ancestor < x && x < subtree_end(ancestor), "{} is not above {}", ancestor, x);
    while (above_top(x) > ancestor) x = above_top(x);
    return above_top(x) == ancestor ? top(x) : ancestor + 1;
  }

 private:
  struct Node {
    int top;
    int above_top;
    int subtree_end;
    int vertex;
  };

  std::vector<int> positions_;
  std::vector<Node> nodes_;
};

}  // namespace oi
