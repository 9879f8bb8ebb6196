#pragma once
// The k-th ancestors in a fixed forest. Each class has `depth(v)`, which is 0 at a root, and
// `ancestor(v, k)` for k >= 0, which is v for k = 0 and -1 past the root.

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "oi/tree/heavy_paths.hpp"

namespace oi {

namespace detail {
inline void require_climb(int vertex, int vertex_count, int steps) {
  require_vertex(vertex, vertex_count);
  require(steps >= 0, "cannot go up by {}", steps);
}
}  // namespace detail

/// O(n + leaves * log n) to build, and O(1) a question: two or three loads.
///
/// The forest is cut into longest paths, and each is extended upwards by its own length into a
/// *ladder*. A vertex 2^i above a leaf is on a path longer than 2^i, so its ladder has the rest of
/// any climb from that leaf that is shorter than 2^(i+1). In a deep tree most climbs end on the
/// longest path of all, the *trunk*, and those need no jump.
class LadderAncestors {
 public:
  LadderAncestors() = default;
  explicit LadderAncestors(const RootedTree& tree);

  [[nodiscard]] int depth(int vertex) const {
    require_vertex(vertex, static_cast<int>(nodes_.size()));
    return nodes_[vertex].depth;
  }

  [[nodiscard]] int ancestor(int vertex, int steps) const {
    detail::require_climb(vertex, static_cast<int>(nodes_.size()), steps);
    const Node& node = nodes_[vertex];
    const int level = node.depth - steps;
    if (level < 0) return -1;
    if (level <= node.fork) return rungs_[trunk_ - level];
    const unsigned jump = std::bit_width<unsigned>(node.leaf_depth - level);
    if (jump - kFirstNear < kNearCount) return rungs_[node.near[jump - kFirstNear] - level];
    return rungs_[jumps_[node.jumps + jump] - level];
  }

 private:
  // A node has room for a copy of the jumps for climbs of 2 to 31, the usual ones in a shallow
  // tree.
  static constexpr unsigned kFirstNear = 2;
  static constexpr unsigned kNearCount = 4;

  struct alignas(32) Node {
    int depth;
    int leaf_depth;  // of the leaf at the end of its path
    int jumps;       // where that leaf's jumps start
    int fork;        // the depth of its last ancestor on the trunk, or -1
    std::array<int, kNearCount> near = {};
  };

  void mark_trunk(const RootedTree& tree);

  int trunk_ = 0;  // its ladder
  std::vector<Node> nodes_;
  std::vector<int> jumps_;  // for a leaf: its ladder, and those of the vertices 1, 2, 4, ... above
  std::vector<int> rungs_;  // the vertex of ladder x at depth d is at x - d
};

/// O(n) to build and O(1) a question, by the method of Four Russians. Cutting off the subtrees of
/// at most S = (log2 n) / 4 vertices leaves at most n / S leaves, for `LadderAncestors`. The small
/// trees have fewer than 4^S shapes, and each shape has a table.
class TabulatedAncestors {
 public:
  explicit TabulatedAncestors(const RootedTree& tree);

  [[nodiscard]] int depth(int vertex) const {
    require_vertex(vertex, static_cast<int>(nodes_.size()));
    return nodes_[vertex].depth;
  }

  [[nodiscard]] int ancestor(int vertex, int steps) const {
    detail::require_climb(vertex, static_cast<int>(nodes_.size()), steps);
    const Node& node = nodes_[vertex];
    if (steps > node.depth) return -1;
    if (steps < node.rise) return preorder_[node.small_root + places_[slot(node, steps)]];
    return kept_[ladders_.ancestor(node.anchor, steps - node.rise)];
  }

 private:
  struct Node {
    int depth;
    int anchor;           // the nearest ancestor that is kept, by its number among those
    int small_root;       // the position in preorder at which its small tree starts
    std::uint16_t shape;  // of that tree: its tour, with a 1 for each step down
    std::uint8_t place;   // in that tree's preorder
    std::uint8_t rise;    // to the anchor
  };

  [[nodiscard]] int slot(const Node& node, int steps) const {
    return (node.shape * small_size_ + node.place) * small_size_ + steps;
  }
  void tabulate_small_tree(const RootedTree& tree, int first, int size);

  int small_size_;
  std::vector<Node> nodes_;
  std::vector<int> preorder_;
  std::vector<int> kept_;
  std::vector<std::uint8_t> places_;  // of the ancestors inside the small trees
  LadderAncestors ladders_;
};

/// O(n) to build, and O(log n) a question: up the heavy paths.
class HeavyPathAncestors {
 public:
  explicit HeavyPathAncestors(const RootedTree& tree) : paths_(tree), depths_(tree.depths()) {}

  [[nodiscard]] int depth(int vertex) const {
    require_vertex(vertex, paths_.size());
    return depths_[vertex];
  }

  [[nodiscard]] int ancestor(int vertex, int steps) const {
    detail::require_climb(vertex, paths_.size(), steps);
    if (steps > depths_[vertex]) return -1;
    int x = paths_.position(vertex);
    for (; steps > x - paths_.top(x); x = paths_.above_top(x)) steps -= x - paths_.top(x) + 1;
    return paths_.vertex(x - steps);
  }

 private:
  HeavyPaths paths_;
  std::vector<int> depths_;
};

}  // namespace oi
