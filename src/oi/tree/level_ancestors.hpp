#pragma once
// The k-th ancestors in a fixed forest. Each class has `depth(v)`, which is 0 at a root, and
// `ancestor(v, k)` for k >= 0, which is v for k = 0 and -1 past the root. The forest has at most
// 2^29 vertices.

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "oi/base/bits.hpp"
#include "oi/base/memory.hpp"
#include "oi/tree/heavy_paths.hpp"

namespace oi {

namespace detail {
inline void require_climb(int vertex, int vertex_count, int steps) {
  require_vertex(vertex, vertex_count);
  require(steps >= 0, "cannot go up by {}", steps);
}

/// The forest cut into longest paths, each extended upwards into a *ladder* by `reach` times its
/// length. A vertex with a descendant k below it thus has reach * k ancestors on its ladder. O(n).
struct Ladders {
  Ladders(const RootedTree& tree, std::span<const int> depths, int reach);

  std::vector<int> leaf_of;    // the end of each vertex's path
  std::vector<int> ladder_of;  // that path's ladder
  std::vector<int> rungs;      // the vertex of ladder x at depth d is at x - d
};
}  // namespace detail

/// O(n) to build, and O(1) a question: three loads from small tables. The fastest.
///
/// For each power of two K, cut a tour round the forest into blocks of K steps. The vertex K above
/// a block's deepest is an ancestor of all the block, and a climb of K to 2K - 1 from anywhere in
/// it ends less than 2K above that vertex. So each block just names that vertex's ladder.
class TourAncestors {
 public:
  explicit TourAncestors(const RootedTree& tree);

  [[nodiscard]] int depth(int vertex) const {
    require_vertex(vertex, static_cast<int>(nodes_.size()));
    return nodes_[vertex].depth;
  }
  [[nodiscard]] int ancestor(int vertex, int steps) const {
    detail::require_climb(vertex, static_cast<int>(nodes_.size()), steps);
    const auto [own_depth, arrival] = nodes_[vertex];
    if (steps == 0 || steps > own_depth) return steps == 0 ? vertex : -1;
    return rungs_[block_ladders_[arrival >> floor_log2(steps)] - (own_depth - steps)];
  }

 private:
  struct Node {
    int depth;
    unsigned arrival;  // its block of one step
  };

  std::vector<Node> nodes_;
  Buffer<int> block_ladders_;  // block b is made of the blocks 2b and 2b + 1
  std::vector<int> rungs_;
};

/// O(n + leaves * log n) to build, and O(1) a question. A climb starts from the leaf at the end of
/// its vertex's path. One jump by a power of two covers more than half of the way, and the ladder
/// where it lands has the rest.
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
    return rungs_[jumps_[node.jumps + std::bit_width<unsigned>(node.leaf_depth - level)] - level];
  }

 private:
  struct Node {
    int depth;
    int leaf_depth;  // of the leaf at the end of its path
    int jumps;       // where that leaf's jumps start
  };

  std::vector<Node> nodes_;
  std::vector<int> jumps_;  // for a leaf: its ladder, and those of the vertices 1, 2, 4, ... above
  std::vector<int> rungs_;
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
