#include <gtest/gtest.h>

#include "oi/base/error_testing.hpp"
#include "oi/graph/graph_testing.hpp"
#include "oi/tree/cartesian_tree.hpp"
#include "oi/tree/level_ancestors.hpp"
#include "oi/tree/tree_testing.hpp"

namespace oi {
namespace {

TEST(CommonAncestors, AreWhereTheRootPathsPart) {
  Random random;
  for (const int n : {1, 2, 5, 33, 200, 1500}) {
    for (const int reach : {1, 3, n}) {
      std::vector<int> parents(n, -1);
      for (int v = 1; v < n; ++v) parents[v] = v - 1 - random.below(std::min(v, reach));
      const PreorderAncestors preorder(parents);
      const EulerTourAncestors tour{RootedTree(parents)};
      const std::vector<Edge> pairs = random_edges(random, n, 1100);
      std::vector<int> expected;
      for (const Edge pair : pairs) {
        auto [u, v] = pair;
        while (u != v) u > v ? u = parents[u] : v = parents[v];
        expected.push_back(u);
        ASSERT_EQ(preorder.lca(pair.from, pair.to), u);
        ASSERT_EQ(tour.lca(pair.from, pair.to), u);
      }
      EXPECT_EQ(preorder.lcas(pairs), expected);
      EXPECT_EQ(PreorderAncestors<SparseTable<int>>(parents).lcas(pairs), expected);
    }
  }
  EXPECT_EQ(refusal([] {
              return PreorderAncestors(std::vector{-1, 2, 0});
            }),
            "the parent of 1 is 2");
  EXPECT_EQ(refusal([] {
              return EulerTourAncestors(RootedTree({-1, -1}));
            }),
            "there are 2 roots, expected one");
}

TEST(CartesianMinimum, FindsTheFirstOfEqualMinima) {
  Random random;
  for (int n = 1; n <= 60; ++n) {
    std::vector<int> values(n);
    for (int& value : values) value = random.below(1 + n / 3);
    const CartesianMinimum minima(values);
    for (int begin = 0; begin < n; ++begin) {
      for (int end = begin + 1; end <= n; ++end) {
        ASSERT_EQ(minima.position(begin, end),
                  std::min_element(values.begin() + begin, values.begin() + end) - values.begin());
      }
    }
  }
}

template <class Ancestors>
void expect_level_ancestors() {
  Random random;
  for (const int n : {1, 2, 7, 40, 40, 300, 300, 300, 5000, 5000, 70'000, 70'000}) {
    const std::vector<int> parents = random_forest(random, n, n > 300 ? 0.002 : 0.02);
    const Ancestors ancestors{RootedTree(parents)};
    for (int round = 0; round < 300; ++round) {
      const int vertex = random.below(n);
      int steps = 0;
      for (int above = vertex; above >= 0; above = parents[above]) {
        ASSERT_EQ(ancestors.ancestor(vertex, steps++), above);
      }
      ASSERT_EQ(ancestors.depth(vertex), steps - 1);
      ASSERT_EQ(ancestors.ancestor(vertex, steps), -1);
    }
    EXPECT_EQ(refusal([&] { return ancestors.ancestor(0, -1); }), "cannot go up by -1");
  }
}

TEST(LevelAncestors, TourBlocksAgreeWithWalkingUp) { expect_level_ancestors<TourAncestors>(); }
TEST(LevelAncestors, LaddersAgreeWithWalkingUp) { expect_level_ancestors<LadderAncestors>(); }
TEST(LevelAncestors, TablesAgreeWithWalkingUp) { expect_level_ancestors<TabulatedAncestors>(); }
TEST(LevelAncestors, HeavyPathsAgreeWithWalkingUp) { expect_level_ancestors<HeavyPathAncestors>(); }

}  // namespace
}  // namespace oi
