#include "oi/dynamic/block_tree.hpp"

#include <utility>

namespace oi::detail {

BlockForest connected_blocks(const Graph& graph, std::size_t weight_count) {
  require(std::cmp_equal(graph.vertex_count(), weight_count), "{} vertices have {} weights",
          graph.vertex_count(), weight_count);
  BlockForest forest(graph);
  require(forest.tree_count() == 1, "the graph has {} components, expected to be connected",
          forest.tree_count());
  return forest;
}

BlockTree::BlockTree(const BlockForest& forest, int max_block)
    : below_bridge_(forest.vertex_count()), paths_(RootedTree(node_parents(forest, max_block))) {}

std::vector<int> BlockTree::node_parents(const BlockForest& forest, int max_block) {
  std::vector<int> parents(forest.vertex_count(), -1);
  for (int block = 0; block < forest.block_count(); ++block) {
    const int size = static_cast<int>(forest.vertices(block).size());
    require(size <= max_block, "a block has {} vertices, expected at most {}", size, max_block);
    const std::span children = forest.children(block);
    if (size == 2) {
      parents[children[0]] = forest.parent(block);
      below_bridge_[children[0]] = true;
    } else {
      for (const int child : children) parents[child] = static_cast<int>(parents.size());
      parents.push_back(forest.parent(block));
      blocks_.push_back(block);
    }
  }
  return parents;
}

std::vector<int> BlockTree::vertices(int i) const {
  const int x = paths_.position(node_of(i));
  std::vector<int> vertices = {paths_.vertex(paths_.parent(x)), paths_.vertex(x + 1)};
  paths_.for_each_light_child(x, [&](int child) { vertices.push_back(paths_.vertex(child)); });
  return vertices;
}

}  // namespace oi::detail
