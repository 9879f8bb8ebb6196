#include "oi/dynamic/heaviest_subgraphs.hpp"

#include <algorithm>

#include "oi/dynamic/block_census.hpp"
#include "oi/dynamic/block_tree.hpp"
#include "oi/dynamic/degree_dp.hpp"
#include "oi/dynamic/dynamic_tree_dp.hpp"

namespace oi {
namespace {

using detail::BlockCensus;
using detail::BlockTree;

struct Node {
  enum Kind { kVertex, kVertexBelowBridge, kBlock };
  Kind kind;
  int weight_or_shape;
};

template <int K>
struct ForestDp : detail::DegreeDp<Optimum, K, 1> {
  using Vertex = Node;
  using typename ForestDp::DegreeDp::State;

  static auto lift(Node node, const State& light) {
    return ForestDp::lift_vertex(node.weight_or_shape, light, true);
  }
};

template <int K>
struct SubgraphDp : detail::DegreeDp<Optimum, K> {
  using Vertex = Node;
  using typename SubgraphDp::DegreeDp::Path;
  using typename SubgraphDp::DegreeDp::State;

  explicit SubgraphDp(BlockCensus shapes) : census(std::move(shapes)) {}

  [[nodiscard]] Path lift(Node node, const State& light, std::span<const State> each) const {
    if (node.kind != Node::kBlock) {
      return this->lift_vertex(node.weight_or_shape, light, node.kind == Node::kVertexBelowBridge);
    }
    Path path = lift_block(census.terms(node.weight_or_shape), each);
    path[0][0] = path[0][0] + light.entries[0];
    return path;
  }

  // What two light children, if they are there, bring at each pair of degrees in the block.
  static std::array<Optimum, 16> pair_table(std::span<const State> children, int first) {
    std::array<Optimum, 16> table = {Optimum::of(0)};
    for (int i = 0, step = 1; i < 2 && first + i < std::ssize(children); ++i, step *= 4) {
      for (int degree = 1; degree <= K; ++degree) {
        for (int known = 0; known < step; ++known) {
          table[degree * step + known] = table[known] * children[first + i].entries[degree];
        }
      }
    }
    return table;
  }

  // Each term goes to the entry for its degrees at the parent and at the heavy child. Most lose by
  // their value, and their ways are never worked out.
  static Path lift_block(std::span<const BlockCensus::Term> terms,
                         std::span<const State> children) {
    const std::array<Optimum, 16> low = pair_table(children, 0);
    const std::array<Optimum, 16> high = pair_table(children, 2);
    std::array<Optimum::Sum, 16> sums;
    for (const auto [ends, degrees, edge_sets] : terms) {
      const Optimum& a = low[degrees % 16];
      const Optimum& b = high[degrees / 16];
      if (a.value + b.value < sums[ends].value()) continue;
      sums[ends].add(a.value + b.value, std::uint64_t{(a.ways * b.ways).value()} * edge_sets);
    }
    Path path;
    for (int parent = 0; parent <= K; ++parent) {
      for (int heavy = 0; heavy <= K; ++heavy) {
        path[parent][heavy] = sums[4 * heavy + parent].total();
      }
    }
    return path;
  }

  BlockCensus census;
};

// The mask of a block's edges, with its vertices numbered in the given order.
Mask block_mask(std::span<const Edge> edges, const std::vector<int>& vertices) {
  const auto number = [&](int v) {
    return static_cast<int>(std::ranges::find(vertices, v) - vertices.begin());
  };
  Mask mask = 0;
  for (const auto [from, to] : edges) mask |= BlockCensus::edge(number(from), number(to));
  return mask;
}

}  // namespace

template <class Dp>
class HeaviestSubgraphs::MethodFor final : public Method {
 public:
  MethodFor(const BlockTree& tree, std::span<const Node> nodes, Dp dp)
      : vertex_count_(tree.vertex_count()), dp_(tree.paths(), nodes, std::move(dp)) {}

  [[nodiscard]] Optimum best() const override { return dp_.total().entries[0]; }

  std::vector<Optimum> best_after_each(std::span<const Update> updates) override {
    for (const Update update : updates) require_vertex(update.vertex, vertex_count_);
    std::vector<Optimum> answers(updates.size());
    const auto vertex_of = [&](int i) { return updates[i].vertex; };
    dp_.run_batch(static_cast<int>(updates.size()), vertex_of, [&](int i) {
      dp_.set(vertex_of(i), {dp_.vertex(vertex_of(i)).kind, updates[i].weight});
      answers[i] = best();
    });
    return answers;
  }

 private:
  int vertex_count_;
  DynamicTreeDp<Dp> dp_;
};

HeaviestSubgraphs::HeaviestSubgraphs(std::span<const int> weights, std::span<const Edge> edges,
                                     int max_degree) {
  require(max_degree == 2 || max_degree == 3, "the largest degree is {}, expected 2..3",
          max_degree);
  const int n = static_cast<int>(weights.size());
  require_simple(n, edges);
  const BlockForest forest(Graph(n, edges));
  const BlockTree tree(forest, BlockCensus::kMaxVertices);

  std::vector<Node> nodes;
  nodes.reserve(tree.paths().size());
  for (int v = 0; v < n; ++v) {
    nodes.push_back(
        {tree.is_below_bridge(v) ? Node::kVertexBelowBridge : Node::kVertex, weights[v]});
  }
  BlockCensus census(max_degree);
  const FlatLists<Edge> block_edges = forest.edges_by_block(edges);
  for (int i = 0; i < std::ssize(tree.blocks()); ++i) {
    const Mask mask = block_mask(block_edges[tree.blocks()[i]], tree.vertices(i));
    nodes.push_back({Node::kBlock, census.shape_of(mask)});
  }

  const auto use = [&]<class Dp>(Dp dp) {
    method_ = std::make_unique<MethodFor<Dp>>(tree, nodes, std::move(dp));
  };
  if (tree.blocks().empty()) {
    max_degree == 2 ? use(ForestDp<2>()) : use(ForestDp<3>());
  } else {
    max_degree == 2 ? use(SubgraphDp<2>(std::move(census))) : use(SubgraphDp<3>(std::move(census)));
  }
}

}  // namespace oi
