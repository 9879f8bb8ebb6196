#include <gtest/gtest.h>

#include "oi/base/error_testing.hpp"
#include "oi/containers/union_find.hpp"
#include "oi/dynamic/dynamic_tree_dp.hpp"
#include "oi/dynamic/heaviest_subgraphs.hpp"
#include "oi/dynamic/independent_set_dp.hpp"
#include "oi/dynamic/leaf_cover_dp.hpp"
#include "oi/dynamic/link_cut_dp.hpp"
#include "oi/graph/graph_testing.hpp"
#include "oi/tree/tree_testing.hpp"

namespace oi {
namespace {

using Weights = std::vector<std::int64_t>;

IndependentSetDp::State naive(IndependentSetDp dp, const std::vector<int>& parents,
                              const Weights& weights, int v) {
  std::int64_t with = weights[v];
  std::int64_t without = 0;
  for (int child = 0; child < std::ssize(parents); ++child) {
    if (parents[child] != v) continue;
    const auto below = naive(dp, parents, weights, child);
    with += below.without_top;
    without += below.best;
  }
  return {std::max(with, without), without};
}

LeafCoverDp::State naive(LeafCoverDp dp, const std::vector<int>& parents, const Weights& weights,
                         int v) {
  if (std::ranges::count(parents, v) == 0) return {weights[v], 1};
  std::int64_t below = 0;
  for (int child = 0; child < std::ssize(parents); ++child) {
    if (parents[child] == v) below += naive(dp, parents, weights, child).cost;
  }
  return {std::min(weights[v], below), 1};
}

template <class Dp>
void expect_fixed_forests_right() {
  Random random;
  for (int n = 1; n <= 50; ++n) {
    const std::vector<int> parents = random_forest(random, n, 0.05);
    Weights weights(n, 3);
    DynamicTreeDp<Dp> dp(RootedTree(parents), weights);
    const std::vector<Edge> steps = random_edges(random, n, 50);
    dp.run_batch(
        50, [&](int i) { return steps[i].from; },
        [&](int i) {
          const auto [changed, asked] = steps[i];
          dp.set(changed, weights[changed] = random.below(20));
          ASSERT_TRUE(dp.subtree(asked) == naive(Dp(), parents, weights, asked));
          typename Dp::State total;
          for (int v = 0; v < n; ++v) {
            if (parents[v] < 0) total = total + naive(Dp(), parents, weights, v);
          }
          ASSERT_TRUE(dp.total() == total);
        });
  }
}

TEST(DynamicTreeDp, AgreesWithTheRecursion) {
  expect_fixed_forests_right<IndependentSetDp>();
  expect_fixed_forests_right<LeafCoverDp>();
}

template <class Dp>
void expect_changing_forests_right() {
  Random random;
  for (int n = 1; n <= 25; ++n) {
    std::vector<int> parents = random_forest(random, n, 0.2);
    Weights weights(n, 3);
    LinkCutDp<Dp> dp(RootedTree(parents), weights);
    const std::vector<Edge> steps = random_edges(random, n, 300);
    const auto pair_of = [&](int i) { return steps[i]; };
    dp.run_batch(300, pair_of, [&](int i) {
      const auto [u, v] = steps[i];
      dp.set(u, weights[u] = random.below(20));
      naive_reroot(parents, u);
      const bool connected = naive_root_path(parents, v).front() == u;
      ASSERT_TRUE(dp.subtree(u, v) ==
                  (connected ? std::optional(naive(Dp(), parents, weights, v)) : std::nullopt));
      ASSERT_EQ(dp.link(v, u), !connected);
      if (!connected) {
        parents[u] = v;
      } else {
        ASSERT_EQ(dp.cut(v, u), parents[v] == u);
        if (parents[v] == u) parents[v] = -1;
      }
    });
  }
}

TEST(LinkCutDp, AgreesWithTheRecursionUnderEveryRoot) {
  expect_changing_forests_right<IndependentSetDp>();
  expect_changing_forests_right<LeafCoverDp>();
}

// Its state is the size, so no update stops early. It counts the joins and the sums.
struct CountingDp {
  using Vertex = int;
  using Path = int;
  struct State {
    int size = 0;
    bool operator==(const State&) const = default;
    State operator+(State other) const { return {join(size, other.size)}; }
  };
  static inline int steps = 0;
  static Path lift(Vertex size, State light) { return size + light.size; }
  static Path join(Path upper, Path lower) {
    ++steps;
    return upper + lower;
  }
  static State close(Path path) { return {path}; }
};

// Each level is a vertex with many leaves on a long path, and half of the rest hangs from it as a
// light child. Trees that are balanced by count would take O(log^2 n) steps.
TEST(DynamicTreeDp, TakesLogarithmicallyManySteps) {
  std::vector<int> parents;
  for (int size = 1 << 12, hub = -1; size > 0; size /= 3) {
    parents.push_back(hub);
    hub = static_cast<int>(parents.size()) - 1;
    for (int i = 0; i < size; ++i) parents.push_back(static_cast<int>(parents.size()) - 1);
    parents.insert(parents.end(), size / 2, hub);
  }
  const int n = static_cast<int>(parents.size());
  DynamicTreeDp<CountingDp> dp(RootedTree(parents), std::vector<int>(n, 1));
  for (int v = 0; v < n; ++v) {
    CountingDp::steps = 0;
    dp.set(v, 2);
    ASSERT_EQ(dp.total().size, n + v + 1);
    ASSERT_LE(CountingDp::steps, 3 * floor_log2(n));
  }
}

Optimum heaviest_by_enumeration(const std::vector<int>& weights, const std::vector<Edge>& edges,
                                int k) {
  const int n = static_cast<int>(weights.size());
  Optimum best;
  for (const int weight : weights) best = best + Optimum::of(weight);
  for (Mask set = 1; set < bit(static_cast<int>(edges.size())); ++set) {
    UnionFind parts(n);
    std::vector<int> degrees(n);
    for (const int i : SetBits(set)) {
      parts.unite(edges[i].from, edges[i].to);
      ++degrees[edges[i].from];
      ++degrees[edges[i].to];
    }
    if (std::ranges::max(degrees) > k || parts.set_count() > std::ranges::count(degrees, 0) + 1) {
      continue;
    }
    int total = 0;
    for (int v = 0; v < n; ++v) total += degrees[v] > 0 ? weights[v] : 0;
    best = best + Optimum::of(total);
  }
  return best;
}

TEST(HeaviestSubgraphs, AreRightForAnyWeightsAndWhenCountsVanish) {
  Random random;
  for (int round = 0; round < 200; ++round) {
    const ModulusScope scope(random.chance(0.5) ? 3 : kDefaultModulus);
    const int n = random.between(1, 6);
    std::vector<Edge> edges;
    for (const auto [u, v] : random_edges(random, n, random.below(20))) {
      if (u < v && std::ranges::count(edges, Edge{u, v}) == 0) edges.push_back({u, v});
    }
    std::vector<int> weights(n, 1);
    const int k = random.between(2, 3);
    HeaviestSubgraphs subgraphs(weights, edges, k);
    for (int step = 0; step < 8; ++step) {
      ASSERT_TRUE(subgraphs.best() == heaviest_by_enumeration(weights, edges, k));
      const int v = random.below(n);
      subgraphs.set(v, weights[v] = random.between(-2, 2));
    }
  }
}

TEST(HeaviestSubgraphs, RefuseALargeBlock) {
  std::vector<Edge> ring(7);
  for (int v = 0; v < 7; ++v) ring[v] = {v, (v + 1) % 7};
  EXPECT_EQ(refusal([&] { return HeaviestSubgraphs(std::vector(7, 1), ring, 2); }),
            "a block has 7 vertices, expected at most 6");
}

TEST(TreeDp, RefusesValuesThatDoNotFitTheGraph) {
  const RootedTree tree({-1, 0});
  const std::vector<std::int64_t> one_weight = {5};
  EXPECT_EQ(refusal([&] { return DynamicTreeDp<LeafCoverDp>(tree, one_weight); }),
            "2 vertices have 1 values");
  EXPECT_EQ(refusal([&] { return LinkCutDp<LeafCoverDp>(tree, one_weight); }),
            "2 vertices have 1 values");
  EXPECT_EQ(refusal([] { return HeaviestSubgraphs(std::array{1}, {}, 4); }),
            "the largest degree is 4, expected 2..3");
}

}  // namespace
}  // namespace oi
