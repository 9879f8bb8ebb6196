#include <gtest/gtest.h>

#include "oi/base/error_testing.hpp"
#include "oi/counting/balanced_edges.hpp"
#include "oi/counting/spanning_trees.hpp"
#include "oi/graph/graph_testing.hpp"
#include "oi/tree/tree_testing.hpp"

namespace oi {
namespace {

Residue over_every_colouring(const RootedTree& tree, Residue base) {
  const int n = tree.vertex_count();
  Residue sum;
  for (Mask black = 0; black < bit(n); ++black) {
    std::vector<int> below(n);
    int unbalanced = 0;
    for (const int v : tree.bottom_up()) {
      if (tree.parent(v) < 0) continue;
      below[v] += has_bit(black, v) ? 1 : 0;
      below[tree.parent(v)] += below[v];
      if (2 * below[v] != std::popcount(black)) ++unbalanced;
    }
    sum += base.pow(unbalanced);
  }
  return sum;
}

TEST(SumOverUnbalancedEdges, IsTheSumOverEveryColouring) {
  Random random;
  for (int round = 0; round < 100; ++round) {
    const RootedTree tree(random_forest(random, random.between(2, 10)));
    for (const Residue base : {0, 1, 12345}) {
      EXPECT_EQ(sum_over_unbalanced_edges(tree, base), over_every_colouring(tree, base));
    }
  }
}

TEST(SumOverUnbalancedEdges, DoesNotDependOnTheRoot) {
  Random random;
  for (int round = 0; round < 10; ++round) {
    std::vector<int> parents = random_forest(random, 3000);
    const Residue sum = sum_over_unbalanced_edges(RootedTree(parents), 7);
    naive_reroot(parents, random.below(3000));
    EXPECT_EQ(sum_over_unbalanced_edges(RootedTree(parents), 7), sum);
  }
}

constexpr std::array kMethods = {DeterminantMethod::kAuto, DeterminantMethod::kElimination,
                                 DeterminantMethod::kWiedemann};

TEST(CountSpanningTrees, OfCompleteBipartiteGraphsIsTheClosedForm) {
  for (const std::uint32_t prime : {3U, 7U, kDefaultModulus}) {
    const ModulusScope scope(prime);
    for (const auto [a, b] : {std::array{1, 1}, {1, 9}, {4, 5}, {3, 200}, {20, 20}}) {
      std::vector<Edge> edges = {{0, 0}, {a, a}};
      for (int i = 0; i < a * b; ++i) edges.push_back({i / b, a + i % b});
      for (const DeterminantMethod method : kMethods) {
        EXPECT_EQ(count_spanning_trees(a + b, edges, {method}),
                  Residue(a).pow(b - 1) * Residue(b).pow(a - 1));
        EXPECT_EQ(count_spanning_trees(a + b + 1, edges, {method}), 0);
      }
    }
  }
}

TEST(CountSpanningTrees, IsTheSameByEveryMethodWhereTheMatrixFillsIn) {
  constexpr int kVertices = 700;
  Random random;
  std::vector<Edge> edges = random_edges(random, kVertices, 2 * kVertices);
  for (int v = 1; v < kVertices; ++v) edges.push_back({v - 1, v});
  const Residue count = count_spanning_trees(kVertices, edges, {DeterminantMethod::kWiedemann});
  EXPECT_NE(count, 0);
  EXPECT_EQ(count_spanning_trees(kVertices, edges, {DeterminantMethod::kElimination}), count);
  EXPECT_EQ(count_spanning_trees(kVertices, edges), count);
}

TEST(UnbalancedEdges, NeedAnEdge) {
  EXPECT_EQ(refusal([] { return sum_over_unbalanced_edges(RootedTree({-1}), 2); }),
            "the tree has no edge");
}

}  // namespace
}  // namespace oi
