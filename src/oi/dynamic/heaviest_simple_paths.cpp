// A simple path crosses the blocks on its way through the block forest, each on its own. So the
// best paths from the root are sums of steps, and two of them make the best between any two
// vertices.
#include "oi/dynamic/heaviest_simple_paths.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace oi {

using detail::BlockRoutes;

HeaviestSimplePaths::HeaviestSimplePaths(std::span<const int> weights, std::span<const Edge> edges)
    : HeaviestSimplePaths(
          detail::connected_blocks(Graph(static_cast<int>(weights.size()), edges), weights.size()),
          weights, edges) {}

HeaviestSimplePaths::HeaviestSimplePaths(const BlockForest& forest, std::span<const int> weights,
                                         std::span<const Edge> edges)
    : tree_(forest, BlockRoutes::kMaxVertices),
      nodes_(tree_.paths().size()),
      steps_(tree_.paths().size()),
      dp_(tree_.paths(), build(forest, weights, edges)) {}

// Fills in all but the DP, and returns the nodes of that.
std::vector<detail::SimplePathDp::Vertex> HeaviestSimplePaths::build(const BlockForest& forest,
                                                                     std::span<const int> weights,
                                                                     std::span<const Edge> edges) {
  const HeavyPaths& paths = tree_.paths();
  std::vector<detail::SimplePathDp::Vertex> dp_nodes(paths.size());
  for (int v = 0; v < tree_.vertex_count(); ++v) {
    dp_nodes[v].weight = nodes_[paths.position(v)].weight = weights[v];
    if (tree_.is_below_bridge(v)) set_step(paths.position(v), weights[v]);
  }
  FlatLists<Edge> block_edges = forest.edges_by_block(edges);
  std::vector<std::uint8_t> numbers(weights.size());  // in the current block
  routes_.reserve(tree_.blocks().size());
  for (int block = 0; block < std::ssize(tree_.blocks()); ++block) {
    const std::vector<int> vertices = tree_.vertices(block);
    const int size = static_cast<int>(vertices.size());
    for (int i = 0; i < size; ++i) numbers[vertices[i]] = i;
    for (int i = 1; i < size; ++i) nodes_[paths.position(vertices[i])].number = i;
    const std::span own_edges = block_edges[tree_.blocks()[block]];
    for (Edge& edge : own_edges) edge = {numbers[edge.from], numbers[edge.to]};
    dp_nodes[tree_.node_of(block)].block = &routes_.emplace_back(size, own_edges);
    weigh_block(paths.position(tree_.node_of(block)));
  }
  return dp_nodes;
}

void HeaviestSimplePaths::set_step(int x, std::int64_t step) {
  const std::int64_t change = step - std::exchange(nodes_[x].step, step);
  if (change == 0) return;
  steps_.add(x, change);
  steps_.add(tree_.paths().subtree_end(x), -change);
}

void HeaviestSimplePaths::weigh_block(int x) {
  const HeavyPaths& paths = tree_.paths();
  std::array<int, BlockRoutes::kMaxVertices> children = {x + 1};
  int count = 1;
  paths.for_each_light_child(x, [&](int child) { children[count++] = child; });
  std::array<std::int64_t, BlockRoutes::kMaxVertices> weights = {};
  for (int i = 0; i < count; ++i) weights[i] = nodes_[children[i]].weight;
  BlockRoutes& routes = routes_[tree_.block_at(x)];
  routes.weigh(std::span(weights).first(count));
  for (int i = 0; i < count; ++i) set_step(children[i], routes.from_parent(i + 1) + weights[i]);
}

void HeaviestSimplePaths::set(int vertex, int weight) {
  require_vertex(vertex, tree_.vertex_count());
  const int x = tree_.paths().position(vertex);
  nodes_[x].weight = weight;
  dp_.set(vertex, {.weight = weight});
  if (tree_.is_below_bridge(vertex)) {
    set_step(x, weight);
  } else if (const int above = tree_.paths().parent(x); above >= 0) {
    weigh_block(above);
    dp_.set(tree_.paths().vertex(above), {.block = &routes_[tree_.block_at(above)]});
  }
}

std::int64_t HeaviestSimplePaths::between(int x, int y) const {
  for (const int v : {x, y}) require_vertex(v, tree_.vertex_count());
  const HeavyPaths& paths = tree_.paths();
  x = paths.position(x);
  y = paths.position(y);
  const int top = paths.lca(x, y);
  const std::int64_t below_top = from_root(x) + from_root(y) - 2 * from_root(top);
  if (tree_.block_at(top) < 0) return below_top + nodes_[top].weight;

  // The two steps from the block's parent give way to one route between its children.
  const BlockRoutes& routes = routes_[tree_.block_at(top)];
  const int s = nodes_[paths.child_towards(top, x)].number;
  const int t = nodes_[paths.child_towards(top, y)].number;
  return below_top - routes.from_parent(s) - routes.from_parent(t) +
         std::max(routes.avoiding_parent(s, t),
                  routes.through_parent(s, t) + nodes_[paths.parent(top)].weight);
}

}  // namespace oi
