#pragma once

#include <vector>

#include "oi/graph/block_forest.hpp"
#include "oi/tree/heavy_paths.hpp"

namespace oi::detail {

/// The blocks of a graph. Refuses one that is not connected, or has not a vertex for each weight.
[[nodiscard]] BlockForest connected_blocks(const Graph& graph, std::size_t weight_count);

/// A block forest in which a bridge is a mere edge, cut into heavy paths. Vertex v is node v, and
/// the blocks of three or more vertices are the nodes from n on.
class BlockTree {
 public:
  /// Refuses a block of more than `max_block` vertices. O(n).
  BlockTree(const BlockForest& forest, int max_block);

  [[nodiscard]] const HeavyPaths& paths() const { return paths_; }
  [[nodiscard]] int vertex_count() const { return static_cast<int>(below_bridge_.size()); }
  [[nodiscard]] bool is_below_bridge(int vertex) const { return below_bridge_[vertex]; }

  /// The forest's number for each block that is a node.
  [[nodiscard]] const std::vector<int>& blocks() const { return blocks_; }

  /// The node of the i-th of those; and the i at a position, which is negative at a vertex.
  [[nodiscard]] int node_of(int i) const { return vertex_count() + i; }
  [[nodiscard]] int block_at(int position) const {
    return paths_.vertex(position) - vertex_count();
  }

  /// The vertices of the i-th of those: its parent, its heavy child, then its light children.
  [[nodiscard]] std::vector<int> vertices(int i) const;

 private:
  [[nodiscard]] std::vector<int> node_parents(const BlockForest& forest, int max_block);

  std::vector<bool> below_bridge_;
  std::vector<int> blocks_;
  HeavyPaths paths_;
};

}  // namespace oi::detail
