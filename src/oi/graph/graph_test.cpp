#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "oi/base/error_testing.hpp"
#include "oi/containers/union_find.hpp"
#include "oi/graph/block_forest.hpp"
#include "oi/graph/graph_testing.hpp"
#include "oi/graph/read_graph.hpp"
#include "oi/graph/strong_components.hpp"

namespace oi {
namespace {

std::vector<int> as_vector(std::span<const int> items) { return {items.begin(), items.end()}; }

TEST(ReadGraph, KeepsLoopsRepeatsAndOrder) {
  constexpr std::string_view kText = "3 4  1 3  1 2  2 2  1 3";
  Reader directed(kText);
  const Digraph digraph = read_digraph(directed, {3, 4});
  EXPECT_EQ(as_vector(digraph.successors(0)), (std::vector{2, 1, 2}));
  EXPECT_EQ(as_vector(digraph.reversed().successors(1)), (std::vector{0, 1}));
  Reader undirected(kText);
  EXPECT_EQ(as_vector(read_graph(undirected, {3, 4}).neighbours(1)), (std::vector{0, 1, 1}));
}

TEST(ReadGraph, SimpleEdgesAreNeitherLoopsNorRepeats) {
  const auto fault = [](std::string_view text) {
    Reader in(text);
    return refusal([&] { return read_simple_edges(in, 3, 2); });
  };
  EXPECT_EQ(fault("1 2  3 2"), "");
  EXPECT_EQ(fault("1 2  3 3"), "the edge 3 3 is a loop");
  EXPECT_EQ(fault("1 2  2 1"), "the edge 1 2 is given twice");
  EXPECT_EQ(refusal([] {
              return Graph(2, std::vector<Edge>{{0, 2}});
            }),
            "the edge 0 2 has an end outside 0..1");
}

TEST(StrongComponents, AreTheClassesOfMutualReachInTopologicalOrder) {
  Random random;
  for (int round = 0; round < 500; ++round) {
    const int n = random.between(1, 12);
    const std::vector<Edge> arcs = random_edges(random, n, random.below(2 * n));
    const Digraph graph(n, arcs);
    const StrongComponents components = strong_components(graph);
    const std::vector<int>& of = components.of_vertex;
    const auto reaches = naive_closure(n, arcs);
    for (int x = 0; x < n; ++x) {
      for (int y = 0; y < n; ++y) ASSERT_EQ(of[x] == of[y], reaches[x][y] && reaches[y][x]);
    }
    std::vector<std::set<int>> successors(components.count);
    for (const auto [from, to] : arcs) {
      ASSERT_LE(of[from], of[to]);
      if (of[from] != of[to]) successors[of[from]].insert(of[to]);
    }
    const Digraph condensed = condensation(graph, components);
    for (int c = 0; c < components.count; ++c) {
      ASSERT_TRUE(std::ranges::equal(condensed.successors(c), successors[c]));
    }

    const auto order = topological_order(graph);
    ASSERT_EQ(!order, std::ranges::any_of(arcs, [&](Edge e) { return reaches[e.to][e.from]; }));
    if (!order) continue;
    for (const auto [from, to] : arcs) {
      ASSERT_LT(std::ranges::find(*order, from), std::ranges::find(*order, to));
    }
  }
}

// Two edges share a block unless the removal of some vertex parts what is left of them.
bool share_a_block(int n, const std::vector<Edge>& edges, Edge a, Edge b) {
  for (int removed = 0; removed < n; ++removed) {
    UnionFind parts(n);
    for (const auto [from, to] : edges) {
      if (from != removed && to != removed) parts.unite(from, to);
    }
    if (!parts.same_set(a.from == removed ? a.to : a.from, b.from == removed ? b.to : b.from)) {
      return false;
    }
  }
  return true;
}

TEST(BlockForest, GroupsTheEdgesThatNoVertexSeparates) {
  Random random;
  for (int round = 0; round < 500; ++round) {
    const int n = random.between(1, 12);
    const std::vector<Edge> edges = random_edges(random, n, random.below(3 * n / 2 + 1));
    const BlockForest forest(Graph(n, edges));
    const FlatLists<Edge> by_block = forest.edges_by_block(edges);
    for (const Edge a : by_block.items()) {
      for (const Edge b : by_block.items()) {
        ASSERT_EQ(forest.block_of(a) == forest.block_of(b), share_a_block(n, edges, a, b));
      }
    }
    const std::vector<int> parents = forest.node_parents();
    ASSERT_EQ(std::ranges::count(parents, -1), forest.tree_count());
    for (int block = 0; block < forest.block_count(); ++block) {
      std::set<int> ends;
      for (const auto [from, to] : by_block[block]) ends.insert({from, to});
      ASSERT_TRUE(std::ranges::is_permutation(ends, forest.vertices(block)));
      for (const int child : forest.children(block)) ASSERT_EQ(parents[child], n + block);
      const int above = parents[parents[n + block]];
      ASSERT_TRUE(above == -1 || above > n + block);
    }
  }
}

TEST(GraphSearches, FollowALongCycleWithoutRecursion) {
  constexpr int kLength = 500'000;
  std::vector<Edge> cycle(kLength);
  for (int v = 0; v < kLength; ++v) cycle[v] = {v, (v + 1) % kLength};
  EXPECT_EQ(strong_components(Digraph(kLength, cycle)).count, 1);
  const BlockForest forest(Graph(kLength, cycle));
  ASSERT_EQ(forest.block_count(), 1);
  EXPECT_TRUE(std::ranges::is_sorted(forest.vertices(0)));
}

TEST(Graph, RefusesSizesThatDoNotFit) {
  EXPECT_EQ(refusal([] { return Digraph(-1, {}); }), "a graph cannot have -1 vertices");
  EXPECT_EQ(refusal([] { return condensation(Digraph(2, {}), strong_components(Digraph(3, {}))); }),
            "the components are those of another graph");
}

}  // namespace
}  // namespace oi
