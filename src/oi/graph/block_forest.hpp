#pragma once

#include <span>
#include <vector>

#include "oi/graph/graph.hpp"

namespace oi {

/// The blocks (biconnected components) of a graph; a bridge is a block of two vertices, and loops
/// and isolated vertices are in none. The *block forest* joins each block to its vertices. Each of
/// its trees is rooted at its lowest vertex, so a block has one parent vertex and some children.
/// Blocks are numbered children first: each comes after all blocks below it.
class BlockForest {
 public:
  /// O(n + m).
  explicit BlockForest(const Graph& graph);

  [[nodiscard]] int vertex_count() const { return static_cast<int>(block_above_.size()); }
  [[nodiscard]] int block_count() const { return vertices_.size(); }
  /// The number of connected components of the graph.
  [[nodiscard]] int tree_count() const { return tree_count_; }

  /// The parent, then the children. If the block is a cycle, they are in the order of the cycle.
  [[nodiscard]] std::span<const int> vertices(int block) const { return vertices_[block]; }
  [[nodiscard]] int parent(int block) const { return vertices(block).front(); }
  [[nodiscard]] std::span<const int> children(int block) const {
    return vertices(block).subspan(1);
  }

  /// The block of which a vertex is a child, or -1 for a root.
  [[nodiscard]] int block_above(int vertex) const { return block_above_[vertex]; }

  /// The block that holds an edge of the graph, or -1 for a loop. O(1).
  [[nodiscard]] int block_of(Edge edge) const;

  /// The graph's edges by block, without its loops. O(m).
  [[nodiscard]] FlatLists<Edge> edges_by_block(std::span<const Edge> edges) const;

  /// The parent of each node of the forest, or -1. Vertex v is node v, and block b is node n + b.
  [[nodiscard]] std::vector<int> node_parents() const;

 private:
  FlatLists<int> vertices_;
  std::vector<int> block_above_;
  int tree_count_ = 0;
};

}  // namespace oi
