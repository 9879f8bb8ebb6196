#include <set>

#include "oi/base/error_testing.hpp"
#include "oi/graph/graph_testing.hpp"
#include "oi/reachability/decremental_closure.hpp"
#include "oi/reachability/largest_xor.hpp"
#include "oi/reachability/path_closures.hpp"
#include "oi/reachability/path_matrix.hpp"
#include "oi/reachability/reach_survey.hpp"
#include "oi/reachability/transitive_closure.hpp"
#include "oi/reachability/vertex_changes.hpp"
#include "oi/simd/target_testing.hpp"

namespace oi {
namespace {

static_assert(AnswersReachability<StaticClosure> && ErasesArcs<DecrementalClosure>);
static_assert(AnswersReachability<IncrementalClosure> && InsertsArcs<IncrementalClosure>);

// Most arcs lead upwards, so that the components are of all sizes.
std::vector<Edge> mostly_acyclic(Random& random, int n, int m) {
  std::vector<Edge> arcs = random_edges(random, n, m);
  for (Edge& arc : arcs) {
    if (arc.from > arc.to && random.chance(0.95)) std::swap(arc.from, arc.to);
  }
  return arcs;
}

TEST(StaticClosures, AgreeWithTheDefinition) {
  Random random;
  for (int n = 0; n <= 70; ++n) {
    const std::vector<Edge> arcs = mostly_acyclic(random, n, 2 * n);
    const Digraph graph(n, arcs);
    const StaticClosure closure(graph);
    const auto expected = naive_closure(n, arcs);
    for (int x = 0; x < n; ++x) {
      for (int y = 0; y < n; ++y) ASSERT_EQ(closure.reaches(x, y), expected[x][y]);
    }
    EXPECT_TRUE(transitive_closure(adjacency_matrix(graph)) == closure.matrix());
    EXPECT_TRUE(warshall_closure(adjacency_matrix(graph)) == closure.matrix());
  }
  EXPECT_EQ(refusal([] { return warshall_closure(BitMatrix(2, 3)); }),
            "an adjacency matrix cannot be 2 by 3");
}

TEST(StaticClosures, StripesAgreeWithWholeRows) {
  on_every_target([] {
    Random random;
    for (const int n : {0, 1, 512, 513, 1700}) {
      for (const int density : {1, 4, 12}) {
        const Digraph graph(n, mostly_acyclic(random, n, density * n));
        const std::vector<Edge> questions = random_edges(random, n, 3 * n);
        const ReachSurvey stripes = survey_reach(graph, questions);
        const ReachSurvey rows = survey_reach(graph, questions, ClosureMethod::kWarshall);
        EXPECT_EQ(stripes.reached_counts, rows.reached_counts);
        EXPECT_EQ(stripes.answers, rows.answers);
      }
    }
  });
}

TEST(LargestReachableXor, IsTheBestOfAllPairsForValuesOfAnyWidth) {
  on_every_target([] {
    Random random;
    for (int round = 0; round < 320; ++round) {
      const int n = random.below(60);
      const Digraph graph(n, mostly_acyclic(random, n, n));
      const std::uint64_t allowed = (random.next() | random.next()) & (bit(round % 32) - 1);
      std::vector<int> values(n);
      for (int& value : values) value = static_cast<int>(random.next() & allowed);
      const BitMatrix closure = transitive_closure(graph);
      int best = 0;
      for (int u = 0; u < n; ++u) {
        for_each_bit(closure[u], [&](int v) { best = std::max(best, values[u] ^ values[v]); });
      }
      ASSERT_EQ(largest_reachable_xor(graph, values), best);
    }
  });
}

void expect_path(const PathTrees& trees, const std::set<Edge>& arcs, Edge ends, bool exists) {
  std::vector<int> path = {-1};
  trees.find_path(ends.from, ends.to, path);
  ASSERT_EQ(!path.empty(), exists);
  if (!exists) return;
  EXPECT_EQ((Edge{path.front(), path.back()}), ends);
  EXPECT_EQ(std::set(path.begin(), path.end()).size(), path.size());
  for (std::size_t i = 1; i < path.size(); ++i) EXPECT_TRUE(arcs.contains({path[i - 1], path[i]}));
}

TEST(GrowingClosures, AgreeWithJoiningTimesAndGivePaths) {
  on_every_target([] {
    Random random;
    for (const int n : {1, 9, 70, 530}) {
      const std::vector<Edge> first = mostly_acyclic(random, n, n / 2);
      const std::vector<Edge> added = mostly_acyclic(random, n, 3 * n);
      const Digraph graph(n, first);
      const PathMatrix times = joining_times(graph, added);
      IncrementalClosure closure(graph);
      RelayedPaths relayed(graph);
      MergedPaths merged(graph);
      std::set<Edge> arcs(first.begin(), first.end());
      for (int time = 0; time < std::ssize(added); ++time) {
        for (const Edge ends : random_edges(random, n, 5)) {
          const bool exists = times[ends.from][ends.to] <= time;
          ASSERT_EQ(closure.reaches(ends.from, ends.to), exists);
          expect_path(relayed, arcs, ends, exists);
          expect_path(merged, arcs, ends, exists);
        }
        const auto [from, to] = added[time];
        arcs.insert(added[time]);
        closure.insert(from, to);
        relayed.insert(from, to);
        merged.insert(from, to);
      }
      EXPECT_TRUE(closure.matrix() ==
                  transitive_closure(Digraph(n, std::vector(arcs.begin(), arcs.end()))));
    }
  });
}

TEST(DecrementalClosure, KeepsAnArcUntilItsLastCopyGoes) {
  Random random;
  for (int n = 1; n <= 12; ++n) {
    std::vector<Edge> arcs = random_edges(random, n, 4 * n);
    DecrementalClosure closure(Digraph(n, arcs));
    std::vector<std::uint8_t> expected;
    for (; !arcs.empty(); arcs.pop_back()) {
      for (const auto [from, to] : random_edges(random, n, random.below(4))) {
        closure.ask(from, to);
        expected.push_back(naive_closure(n, arcs)[from][to] ? 1 : 0);
      }
      closure.erase(arcs.back().from, arcs.back().to);
    }
    EXPECT_EQ(closure.answers(), expected);
  }
}

TEST(PathMatrix, AvoidsEachVertexInTurnLikeBellmanAndFord) {
  on_every_target([] {
    Random random;
    for (const int n : {1, 2, 3, 17, 40}) {
      const std::vector<Edge> arcs = random_edges(random, n, 2 * n);
      const auto length = [](Edge arc) { return (7 * arc.from + arc.to) % 10; };
      PathMatrix matrix(n, PathCost::kSum);
      for (const Edge arc : arcs) matrix.add_arc(arc.from, arc.to, length(arc));
      int visits = 0;
      std::move(matrix).for_each_avoided([&](int avoided, const PathMatrix& costs) {
        EXPECT_EQ(avoided, visits++);
        const int source = random.below(n);
        std::vector<int> expected(n, PathMatrix::kNoPath);
        expected[source] = 0;
        for (int pass = 0; pass < n; ++pass) {
          for (const Edge arc : arcs) {
            if (arc.from == avoided && arc.from != source) continue;
            expected[arc.to] = std::min(expected[arc.to], expected[arc.from] + length(arc));
          }
        }
        EXPECT_TRUE(std::ranges::equal(costs[source], expected));
      });
      EXPECT_EQ(visits, n);
    }
  });
}

TEST(VertexChanges, BothMethodsGiveTheSumsOfFreshClosures) {
  on_every_target([] {
    Random random;
    for (const int n : {1, 6, 70}) {
      const BitMatrix first = adjacency_matrix(Digraph(n, random_edges(random, n, n)));
      std::vector<int> values(n);
      for (int& value : values) value = random.below(INT32_MAX);
      BitMatrix arcs = first;
      std::vector<VertexChange> changes;
      std::vector<std::int64_t> expected(37);
      for (std::int64_t& sum : expected) {
        const int vertex = random.below(n);
        const auto [tail, head] = random_edges(random, n, 1)[0];
        changes.push_back({vertex, {tail, head, head}, {head}});
        flip_bit(arcs[tail], vertex);
        flip_bit(arcs[vertex], head);
        const BitMatrix closure = warshall_closure(arcs);
        for (int u = 0; u < n; ++u) {
          for_each_bit(closure[u], [&](int v) { sum += values[u] ^ values[v]; });
        }
      }
      EXPECT_EQ(reachable_xor_sums(first, values, changes), expected);
      EXPECT_EQ(reachable_xor_sums(first, values, changes, {VertexChangeMethod::kInverse}),
                expected);
    }
  });
}

TEST(Closures, RefuseValuesThatDoNotFitTheGraph) {
  const Digraph graph(2, {});
  const BitMatrix adjacency(2, 2);
  EXPECT_EQ(refusal([&] { return largest_reachable_xor(graph, std::array{1}); }),
            "there are 1 values for 2 vertices");
  EXPECT_EQ(refusal([&] {
              return largest_reachable_xor(graph, std::array{1, -1});
            }),
            "the value -1 is negative");
  EXPECT_EQ(refusal([&] { return reachable_xor_sums(adjacency, std::array{1}, {}); }),
            "there are 1 values for 2 vertices");
  EXPECT_EQ(refusal([&] {
              return reachable_xor_sums(adjacency, std::array{1, -1}, {});
            }),
            "the value -1 is negative");
  EXPECT_EQ(refusal([] { return PathMatrix(-1, PathCost::kSum); }),
            "a graph cannot have -1 vertices");
  EXPECT_EQ(refusal([] { PathMatrix(2, PathCost::kSum).add_arc(0, 1, -1); }),
            "the cost -1 is outside 0..1073741822");
}

}  // namespace
}  // namespace oi
