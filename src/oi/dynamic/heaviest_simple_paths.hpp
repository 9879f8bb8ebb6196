#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "oi/containers/fenwick_tree.hpp"
#include "oi/dynamic/block_routes.hpp"
#include "oi/dynamic/block_tree.hpp"
#include "oi/dynamic/dynamic_tree_dp.hpp"
#include "oi/dynamic/simple_path_dp.hpp"

namespace oi {

/// The heaviest simple paths of a connected graph whose blocks have at most 8 vertices, while the
/// weights of its vertices change. A path has at least one vertex, and weighs the sum of them all.
class HeaviestSimplePaths {
 public:
  /// A vertex for each weight; loops and parallel edges change nothing. Refuses a graph that is not
  /// connected, and a larger block. O(n + m), with 2^b b steps for a block of b vertices.
  HeaviestSimplePaths(std::span<const int> weights, std::span<const Edge> edges);
  HeaviestSimplePaths(HeaviestSimplePaths&&) = default;
  HeaviestSimplePaths& operator=(HeaviestSimplePaths&&) = default;

  /// O(2^b + b^2 log n), in however many blocks the vertex lies.
  void set(int vertex, int weight);

  /// Of the paths from x to y. O(log n).
  [[nodiscard]] std::int64_t between(int x, int y) const;

  /// Of all paths. O(1).
  [[nodiscard]] std::int64_t best() const { return dp_.total().best; }

 private:
  using Dp = DynamicTreeDp<detail::SimplePathDp>;

  // What is known of each position.
  struct Node {
    std::int64_t step = 0;  // what a vertex adds to the best path from the root to the one above it
    int weight = 0;
    int number = 0;  // in the block above it
  };

  HeaviestSimplePaths(const BlockForest& forest, std::span<const int> weights,
                      std::span<const Edge> edges);
  [[nodiscard]] std::vector<detail::SimplePathDp::Vertex> build(const BlockForest& forest,
                                                                std::span<const int> weights,
                                                                std::span<const Edge> edges);
  void weigh_block(int x);
  void set_step(int x, std::int64_t step);
  [[nodiscard]] std::int64_t from_root(int x) const { return steps_.prefix_sum(x + 1); }

  detail::BlockTree tree_;
  std::vector<Node> nodes_;
  std::vector<detail::BlockRoutes> routes_;
  FenwickTree<std::int64_t> steps_;  // each is added to the positions of its subtree
  Dp dp_;                            // points into `routes_`
};

}  // namespace oi
