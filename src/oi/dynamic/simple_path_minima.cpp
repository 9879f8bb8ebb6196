// Between two vertices of a block, a simple path can visit any third. So the answer for x != y is
// the least weight in the blocks on the way from x to y in the block forest.
#include "oi/dynamic/simple_path_minima.hpp"

#include <algorithm>
#include <utility>

#include "oi/containers/union_find.hpp"

namespace oi {
namespace {

// The vertices that `second` leads were put behind those that `first` does.
struct Join {
  int first;
  int second;
  int offset;
  int seam;
};

// Joins the vertices of each block, from the block whose lightest vertex is heaviest down. Two
// vertices come together at the block that is their answer, and all seams between them are older.
std::vector<Join> join_blocks(const BlockForest& forest, std::span<const int> weights) {
  struct Block {
    int weight;
    int number;
  };
  std::vector<Block> blocks(forest.block_count());
  for (int b = 0; b < forest.block_count(); ++b) {
    blocks[b] = {weights[forest.parent(b)], b};
    for (const int v : forest.children(b)) {
      blocks[b].weight = std::min(blocks[b].weight, weights[v]);
    }
  }
  std::ranges::sort(blocks, [](Block a, Block b) { return a.weight > b.weight; });

  std::vector<Join> joins;
  joins.reserve(forest.vertex_count());
  UnionFind rows(forest.vertex_count());
  for (const auto [weight, b] : blocks) {
    int first = rows.find(forest.parent(b));
    for (const int child : forest.children(b)) {
      int second = rows.find(child);
      const int second_size = rows.set_size(second);
      const int first_size = rows.set_size(first);
      rows.unite(first, second);
      const bool turned = rows.find(first) != first;
      if (turned) std::swap(first, second);
      joins.push_back({first, second, turned ? second_size : first_size, weight});
    }
  }
  return joins;
}

}  // namespace

SimplePathMinima::SimplePathMinima(const Graph& graph, std::span<const int> weights) {
  const std::vector<Join> joins =
      join_blocks(detail::connected_blocks(graph, weights.size()), weights);
  places_.reserve(weights.size());
  for (const int weight : weights) places_.push_back({0, weight});
  std::vector<int> seams(joins.size());
  for (auto join = joins.rbegin(); join != joins.rend(); ++join) {
    const int index = places_[join->second].index = places_[join->first].index + join->offset;
    seams[index - 1] = join->seam;
  }
  seams_ = SegmentTree<MinMonoid<int>>(seams);
}

int SimplePathMinima::lightest(int x, int y) const {
  for (const int v : {x, y}) require_vertex(v, static_cast<int>(places_.size()));
  if (x == y) return places_[x].weight;
  const auto [begin, end] = std::minmax(places_[x].index, places_[y].index);
  return seams_.product(begin, end);
}

DynamicSimplePathMinima::DynamicSimplePathMinima(const Graph& graph, std::span<const int> weights)
    : tree_(detail::connected_blocks(graph, weights.size()), graph.vertex_count()),
      slots_(weights.size(), -1) {
  const HeavyPaths& paths = tree_.paths();
  std::vector<int> by_slot;
  std::vector<int> by_position(paths.size());
  for (int v = 0; v < tree_.vertex_count(); ++v) by_position[paths.position(v)] = weights[v];
  for (int block = 0; block < std::ssize(tree_.blocks()); ++block) {
    const std::vector<int> vertices = tree_.vertices(block);
    for (const int child : std::span(vertices).subspan(1)) {
      slots_[child] = static_cast<int>(by_slot.size());
      by_slot.push_back(weights[child]);
    }
    by_position[paths.position(tree_.node_of(block))] =
        *std::min_element(by_slot.begin() + first_slots_.back(), by_slot.end());
    first_slots_.push_back(static_cast<int>(by_slot.size()));
  }
  children_ = Minima(by_slot);
  nodes_ = Minima(by_position);
}

void DynamicSimplePathMinima::set(int vertex, int weight) {
  require_vertex(vertex, tree_.vertex_count());
  const int x = tree_.paths().position(vertex);
  const int old_weight = nodes_[x];
  nodes_.set(x, weight);
  if (slots_[vertex] < 0) return;
  children_.set(slots_[vertex], weight);
  const int above = tree_.paths().parent(x);
  if (std::min(weight, old_weight) > nodes_[above]) return;
  const int block = tree_.block_at(above);
  nodes_.set(above, children_.product(first_slots_[block], first_slots_[block + 1]));
}

// Each block's parent is on the path too, but for that of a block at its top.
int DynamicSimplePathMinima::lightest(int x, int y) const {
  for (const int v : {x, y}) require_vertex(v, tree_.vertex_count());
  const HeavyPaths& paths = tree_.paths();
  int least = MinMonoid<int>::identity();
  const int top = paths.for_each_range(
      paths.position(x), paths.position(y),
      [&](int begin, int end) { least = std::min(least, nodes_.product(begin, end)); });
  return tree_.block_at(top) < 0 ? least : std::min(least, nodes_[paths.parent(top)]);
}

}  // namespace oi
