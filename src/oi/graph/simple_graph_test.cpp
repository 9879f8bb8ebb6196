#include "oi/graph/simple_graph.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "oi/base/error_testing.hpp"
#include "oi/graph/dynamic_graph.hpp"
#include "oi/graph/graph_testing.hpp"
#include "oi/graph/read_graph_file.hpp"

namespace oi {
namespace {

using Edges = std::vector<Edge>;

Edges sorted_edges(const SimpleGraph& graph) {
  Edges edges = graph.edges();
  std::ranges::sort(edges);
  return edges;
}

TEST(SimpleGraph, CountsARepeatedEdgeOnce) {
  const SimpleGraph graph(4, Edges{{2, 1}, {0, 1}, {1, 2}, {2, 1}});
  EXPECT_EQ(graph.degree(1), 2);
  EXPECT_EQ(sorted_edges(graph), (Edges{{0, 1}, {1, 2}}));
  EXPECT_EQ(sorted_edges(graph.complement()), (Edges{{0, 2}, {0, 3}, {1, 3}, {2, 3}}));
  EXPECT_EQ(refusal([] { return SimpleGraph(2, Edges{{1, 1}}); }), "the edge 1 1 is a loop");
}

TEST(SimpleGraph, HasTwoColoursOnceItsOddCyclesAreCut) {
  const SimpleGraph graph(4, Edges{{0, 1}, {1, 2}, {2, 0}, {2, 3}});
  EXPECT_EQ(two_colouring(graph), std::nullopt);
  EXPECT_EQ(two_colouring(graph, std::vector{1}), (std::vector{0, 2, 1, 0}));
}

TEST(SimpleGraph, DegeneracyOrderAlwaysTakesALeastDegree) {
  Random random;
  for (int n = 0; n < 40; ++n) {
    const SimpleGraph graph(n, random_pairs(random, n, 0.2));
    const std::vector<int> order = degeneracy_order(graph);
    ASSERT_TRUE(std::ranges::is_permutation(order, all_vertices(n)));
    for (int first = 0; first < n; ++first) {
      const SimpleGraph rest = GraphParts(graph).induced(std::span(order).subspan(first));
      for (int v = 0; v < n - first; ++v) ASSERT_LE(rest.degree(0), rest.degree(v));
    }
  }
}

TEST(GraphParts, AreNumberedByTheirLists) {
  const SimpleGraph graph(6, Edges{{0, 4}, {4, 2}, {1, 5}});
  GraphParts parts(graph);
  const FlatLists<int> found = parts.components(std::vector{2, 3, 0});
  ASSERT_EQ(found.size(), 2);
  EXPECT_TRUE(std::ranges::equal(found.items(), std::vector{2, 4, 0, 3}));
  EXPECT_EQ(sorted_edges(parts.induced(std::vector{4, 1, 0, 2})), (Edges{{0, 2}, {0, 3}}));
}

// Makes random changes down to the given depth, and takes them back.
void wander(Random& random, DynamicGraph& graph, const std::set<Edge>& arcs, int depth) {
  const int n = graph.vertex_count();
  for (int turn = 0; turn < 3; ++turn) {
    std::set<Edge> listed;
    for (int v = 0; v < n; ++v) {
      if (!graph.contains(v)) continue;
      for (const int u : graph.neighbours(v)) ASSERT_TRUE(listed.insert({v, u}).second);
    }
    ASSERT_EQ(listed, arcs);
    const Edge pair = {random.below(n), random.below(n)};
    if (depth == 0 || !graph.contains(pair.from) || !graph.contains(pair.to)) continue;
    ASSERT_EQ(graph.has_edge(pair.from, pair.to), arcs.contains(pair));
    if (pair.from == pair.to || arcs.contains(pair)) {
      std::erase_if(listed, [&](Edge arc) { return arc.from == pair.to || arc.to == pair.to; });
      graph.remove(pair.to);
      wander(random, graph, listed, depth - 1);
      graph.undo_remove(pair.to);
    } else {
      listed.insert({pair, {pair.to, pair.from}});
      graph.add_edge(pair.from, pair.to);
      wander(random, graph, listed, depth - 1);
      graph.undo_add_edge(pair.from, pair.to);
    }
  }
}

TEST(DynamicGraph, FollowsASetOfArcs) {
  Random random;
  for (int round = 0; round < 10; ++round) {
    const Edges edges = random_pairs(random, 8, round / 15.0);
    std::set<Edge> arcs;
    for (const auto& [u, v] : edges) arcs.insert({{u, v}, {v, u}});
    DynamicGraph graph({8, edges});
    wander(random, graph, arcs, 7);
  }
}

GraphFile read(std::string_view text) {
  Reader in(text);
  GraphFile file = read_graph_file(in, {.limits = {9, 9}, .first = 0, .weighted = true});
  in.finish();
  return file;
}

TEST(GraphFile, ReadsOneGraphInEveryForm) {
  for (const char* text : {
           "3 3\n1 1 1\n0 1\n2 1\n1 0",
           "c a path\n\np edge 3 2\ne 1 2\nc\ne 3 2\ncomment without a space",
           "p col 3 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",  // m counts one direction
           "p edge 3 4\ne 1 2\ne 2 3\n",               // m counts both
           "p td 3 3\n1 2\nc a loop\n3 3\n2 3\n",
       }) {
    const GraphFile file = read(text);
    EXPECT_EQ(sorted_edges(file.graph), (Edges{{0, 1}, {1, 2}})) << text;
    EXPECT_EQ(file.weights, std::vector<std::int64_t>(3, 1));
    EXPECT_EQ(file.first, text[0] == '3' ? 0 : 1);
  }
  EXPECT_EQ(read("p edge 3 1\nn 3 7\ne 1 2\nn 1 0").weights, (std::vector<std::int64_t>{0, 1, 7}));
}

TEST(GraphFile, NamesThePlaceOfAFault) {
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"2 1\n1 1\n1 1", "line 3, column 3: the edge 1 1 is a loop"},
      {"p cnf 3 2", "line 1, column 3: the format is 'cnf', expected edge, col or td"},
      {"p td 3 3\n1 2\n2 3", "line 3, column 3: the file ends after 2 edges, but m is 3"},
      {"p td 3 1\n1 2\n2 3\n1 3", "line 4, column 3: there are more edges than m = 1 allows"},
      {"p edge 3 1\ne 0 1", "line 2, column 3: vertex is 0, expected 1..3"},
      {"p edge 3 0\nn 1 5\nn 1 6", "line 3, column 5: the vertex 1 has the weight 5 already"}};
  for (const auto& fault : faults) {
    EXPECT_EQ(refusal([&] { return read(fault.first); }), fault.second);
  }
  EXPECT_TRUE(refusal([] { return read("c\ne 1 2\np edge 2 1"); }).starts_with("line 2,"));
  EXPECT_TRUE(refusal([] { return read("p edge 2 1\ne 1 2\nx 1"); }).starts_with("line 3,"));
}

}  // namespace
}  // namespace oi
