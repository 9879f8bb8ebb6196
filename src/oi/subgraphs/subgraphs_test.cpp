#include "oi/base/error_testing.hpp"
#include "oi/counting/labelled_digraphs.hpp"
#include "oi/graph/graph_testing.hpp"
#include "oi/modular/crt.hpp"
#include "oi/modular/residue_testing.hpp"
#include "oi/simd/target_testing.hpp"
#include "oi/subgraphs/acyclic.hpp"
#include "oi/subgraphs/almonds.hpp"
#include "oi/subgraphs/almost_acyclic.hpp"
#include "oi/subgraphs/connectivity.hpp"
#include "oi/subgraphs/gluing.hpp"
#include "oi/subgraphs/induced.hpp"
#include "oi/subgraphs/light_arborescences.hpp"
#include "oi/subgraphs/matching_counts.hpp"
#include "oi/subgraphs/reorderable_cuts.hpp"
#include "oi/subgraphs/strongly_connected.hpp"
#include "oi/subgraphs/trails.hpp"

namespace oi {
namespace {

using Residues = std::vector<Residue>;

SmallGraph random_graph(Random& random, int n, double density) {
  return {n, random_pairs(random, n, density)};
}

SmallGraph complete_graph(int n) {
  Random random;
  return random_graph(random, n, 1);
}

SmallDigraph complete_digraph(int n) {
  SmallDigraph graph(n);
  for (int from = 0; from < n; ++from) {
    for (int to = 0; to < n; ++to) {
      if (from != to) graph.add_arc(from, to);
    }
  }
  return graph;
}

// The true counts for the complete graphs on 1..last vertices, if they are below 2^100.
template <class AnyGraph>
std::string exact_counts(Residue (*count)(const AnyGraph&), AnyGraph (*complete)(int), int last) {
  const std::vector<std::uint32_t> primes = primes_for_bits(100);
  std::string text;
  for (int n = 1; n <= last; ++n) {
    std::vector<std::uint32_t> remainders(primes.size());
    for (std::size_t i = 0; i < primes.size(); ++i) {
      const ModulusScope scope(primes[i]);
      remainders[i] = count(complete(n)).value();
    }
    text += (n > 1 ? " " : "") + ChineseRemainder(primes).combine(remainders).get_str();
  }
  return text;
}

TEST(CompleteGraphs, GiveTheKnownSequences) {
  on_every_target([] {
    EXPECT_EQ(exact_counts(count_connected_subgraphs, complete_graph, 9),
              "1 1 4 38 728 26704 1866256 251548592 66296291072");
    EXPECT_EQ(exact_counts(count_connected_bipartite_subgraphs, complete_graph, 6),
              "1 1 3 19 195 3031");
    EXPECT_EQ(exact_counts(count_biconnected_subgraphs, complete_graph, 6), "1 1 1 10 238 11368");
    EXPECT_EQ(exact_counts(count_two_edge_connected_subgraphs, complete_graph, 6),
              "1 0 1 10 253 11968");
    EXPECT_EQ(exact_counts(count_cactus_subgraphs, complete_graph, 6), "1 1 4 31 362 5676");
    EXPECT_EQ(exact_counts(count_acyclic_orientations, complete_graph, 6), "1 2 6 24 120 720");
    EXPECT_EQ(exact_counts(count_strongly_connected_subgraphs, complete_digraph, 5),
              "1 1 18 1606 565080");
    EXPECT_EQ(exact_counts(count_acyclic_subgraphs, complete_digraph, 5), "1 3 25 543 29281");
  });
}

TEST(CompleteGraphs, AgreeWithTheCountsOfLabelledDigraphs) {
  on_every_target([] {
    const ModulusScope scope(kBillionAndSeven);
    const Residues strong = count_strongly_connected_digraphs(11);
    const Residues acyclic = count_dags(11);
    for (int n = 1; n <= 11; ++n) {
      EXPECT_EQ(count_strongly_connected_subgraphs(complete_digraph(n)), strong[n]) << n;
      EXPECT_EQ(count_acyclic_subgraphs(complete_digraph(n)), acyclic[n]) << n;
    }
  });
}

TEST(CompleteGraphs, HaveCayleysTreesAndAllCyclicOrders) {
  const WeightMatrix weights(complete_graph(9));
  EXPECT_EQ(spanning_tree_series(weights)[0b101101011], Residue(6).pow(4));
  EXPECT_EQ(directed_cycle_series(weights)[0b101101011], 120);
}

TEST(CompleteGraphs, HaveTheInvolutionsAsMatchings) {
  const WeightMatrix weights(complete_graph(7));
  EXPECT_EQ(count_matchings(weights), 232);
  EXPECT_EQ(count_matchings(weights, -1), 1 - 21 + 105 - 105);
  EXPECT_EQ(count_matchings_by_size(weights), (Residues{1, 21, 105, 105}));
  EXPECT_EQ(count_matchings_by_size<std::uint64_t>(weights),
            (std::vector<std::uint64_t>{1, 21, 105, 105}));
}

TEST(Gluing, SingleVerticesAndSingleEdgesBothMakeTrees) {
  Random random;
  const SmallGraph graph = random_graph(random, 9, 0.6);
  SetSeries vertices(9);
  SetSeries edges(9);
  for (int u = 0; u < 9; ++u) {
    vertices[bit(u)] = 1;
    for (const int v : SetBits(graph.neighbours(u))) edges[bit(u) + bit(v)] = 1;
  }
  const SetSeries trees = spanning_tree_series(WeightMatrix(graph));
  EXPECT_EQ(join_by_bridges(graph, vertices, 1), trees);
  EXPECT_EQ(join_at_cut_vertices(edges) + vertices, trees);
  EXPECT_EQ(split_at_cut_vertices(trees), edges);
}

TEST(Gluing, JoiningTwiceAddsTheWeights) {
  Random random;
  const SmallGraph graph = random_graph(random, 8, 0.5);
  SetSeries pieces(random_residues(random, bit(8)));
  pieces[0] = 0;
  EXPECT_EQ(join_by_bridges(graph, join_by_bridges(graph, pieces, 5), -2),
            join_by_bridges(graph, pieces, 3));
  EXPECT_EQ(join_by_bridges(graph, pieces, 0), pieces);
}

// Each problem's testkit holds these against a brute force on random graphs.
TEST(Triangle, HasTheCountsOfItsEightSubgraphs) {
  const SmallGraph triangle = complete_graph(3);
  const WeightMatrix weights(triangle);
  const std::vector<Edge> pair = {{0, 1}};
  EXPECT_EQ(count_subgraphs_with_trails(triangle, {}, {}), 8);
  EXPECT_EQ(count_subgraphs_with_trails(triangle, pair, {}), 5);
  EXPECT_EQ(count_subgraphs_with_trails(triangle, {}, pair), 1);
  EXPECT_EQ(count_subgraphs_by_free_edges(triangle, pair), 6);
  EXPECT_EQ(count_almost_acyclic_subgraphs(weights), 4);
  EXPECT_EQ(count_almonds(weights, 0, 2), (Residues{0, 2, 2}));
  EXPECT_EQ(light_arborescence_probability(weights), Residue(51) / 64);
}

TEST(ReorderableCuts, WithoutArcsAreAllCutsOfAllPermutations) {
  EXPECT_EQ(count_reorderable_cuts(SmallDigraph(4)), (Residues{24, 72, 72, 24}));
  EXPECT_EQ(count_reorderable_cuts(complete_digraph(2)), (Residues{0, 0}));
}

// More than 16 vertices take a second row of points.
TEST(ReorderableCuts, OfATotalOrderAreItsIntervalsInAnyOrder) {
  SmallDigraph order(17);
  for (int from = 0; from < 17; ++from) {
    for (int to = 0; to < from; ++to) order.add_arc(from, to);
  }
  const Residues counts = count_reorderable_cuts(order);
  Residue expected = 1;
  for (int k = 0; k < 17; ++k) {
    EXPECT_EQ(counts[k], expected) << k;
    expected *= Residue((16 - k) * (k + 2)) / (k + 1);
  }
}

TEST(Subgraphs, BrokenPreconditionsAreRefused) {
  EXPECT_EQ(refusal([] { return count_connected_subgraphs(complete_graph(0)); }),
            "the graph has no vertex");
  EXPECT_NE(refusal([] { return count_almonds(WeightMatrix(3), 1, 1); }), "");
  EXPECT_NE(refusal([] { return count_matchings(WeightMatrix(61)); }), "");
  EXPECT_NE(refusal([] { return join_by_bridges(complete_graph(3), SetSeries(2), 1); }), "");
}

TEST(Gluing, RefusesAWeightOnASingleVertex) {
  SetSeries series(1);
  series[1] = 2;
  EXPECT_EQ(refusal([&] { return join_at_cut_vertices(series); }),
            "the entry of the single vertex 0 must be 0");
  EXPECT_EQ(refusal([&] { return split_at_cut_vertices(series); }),
            "the entry of the single vertex 0 must be 0 or 1");
}

}  // namespace
}  // namespace oi
