#include <algorithm>

#include "oi/graph/block_forest.hpp"
#include "oi/independent/elimination.hpp"
#include "oi/independent/special_graphs.hpp"

namespace oi {
namespace {

// The block with the most independent cycles, by their number and one of its edges.
struct DensestBlock {
  int cycles;
  Edge edge;
};

// Requires an edge.
DensestBlock densest_block(const SimpleGraph& graph, const BlockForest& blocks) {
  const FlatLists<Edge> edges = blocks.edges_by_block(graph.edges());
  DensestBlock densest = {.cycles = -1};
  for (int block = 0; block < blocks.block_count(); ++block) {
    const int cycles = static_cast<int>(edges[block].size() - blocks.children(block).size());
    if (cycles > densest.cycles) densest = {cycles, edges[block].front()};
  }
  return densest;
}

// A block of three or more vertices has at least as many edges, and just as many if it is a cycle.
// If it is not, each of its edges is on two cycles.
void require_cactus(const SimpleGraph& graph, const BlockForest& blocks, int first) {
  int edges_of_cactus = 0;
  for (int block = 0; block < blocks.block_count(); ++block) {
    const int size = static_cast<int>(blocks.vertices(block).size());
    edges_of_cactus += size == 2 ? 1 : size;
  }
  if (edges_of_cactus == graph.edge_count()) return;
  const Edge edge = densest_block(graph, blocks).edge;
  refuse("the graph is not a cactus: the edge {} {} is on two cycles", edge.from + first,
         edge.to + first);
}

// The largest sets in all that hangs below a vertex, or below a path up to its last vertex.
struct Sizes {
  int without = 0;
  int with = 1;

  [[nodiscard]] int best() const { return std::max(without, with); }
  [[nodiscard]] Sizes followed_by(Sizes next) const {
    return {best() + next.without, without + next.with};
  }
};

}  // namespace

int cactus_independence_number(const SimpleGraph& graph, int first) {
  const BlockForest blocks(graph);
  require_cactus(graph, blocks, first);
  std::vector<Sizes> below(graph.vertex_count());
  for (int block = 0; block < blocks.block_count(); ++block) {
    Sizes parent_out = {0, 0};
    Sizes parent_in = {-graph.vertex_count(), 0};
    for (const int child : blocks.children(block)) {
      parent_out = parent_out.followed_by(below[child]);
      parent_in = parent_in.followed_by(below[child]);
    }
    below[blocks.parent(block)].without += parent_out.best();
    below[blocks.parent(block)].with += parent_in.without;
  }
  int total = 0;
  for (int v = 0; v < graph.vertex_count(); ++v) {
    if (blocks.block_above(v) < 0) total += below[v].best();
  }
  return total;
}

int k_cactus_independence_number(const SimpleGraph& graph, int first) {
  if (const auto plan = plan_elimination(graph, 1 << 29)) return independence_number(*plan);
  const DensestBlock block = densest_block(graph, BlockForest(graph));
  refuse("the block of the edge {} {} has edges - vertices + 1 = {}, too wide to fit in memory",
         block.edge.from + first, block.edge.to + first, block.cycles);
}

}  // namespace oi
