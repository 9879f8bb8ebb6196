#include <gtest/gtest.h>

#include <set>

#include "oi/base/error_testing.hpp"
#include "oi/tree/heavy_paths.hpp"
#include "oi/tree/link_cut_forest.hpp"
#include "oi/tree/read_tree.hpp"
#include "oi/tree/root_path_painter.hpp"
#include "oi/tree/tree_testing.hpp"

namespace oi {
namespace {

bool is_above(const std::vector<int>& parents, int ancestor, int v) {
  return std::ranges::count(naive_root_path(parents, v), ancestor) == 1;
}

TEST(RootedTree, FromEdgesHasTheSameSubtreesAsFromParents) {
  Random random;
  for (int n = 1; n <= 40; ++n) {
    const std::vector<int> parents = random_forest(random, n);
    std::vector<Edge> edges;
    for (int v = 0; v < n; ++v) {
      if (parents[v] >= 0) edges.push_back({v, parents[v]});
    }
    const int root = naive_root_path(parents, 0).front();
    for (const RootedTree& tree : {RootedTree(parents), RootedTree(n, edges, root)}) {
      ASSERT_TRUE(std::ranges::equal(tree.parents(), parents));
      const std::vector<int> first = tree.preorder_positions();
      const std::vector<int> sizes = tree.subtree_sizes();
      for (int v = 0; v < n; ++v) {
        ASSERT_EQ(tree.depths()[v] + 1, std::ssize(naive_root_path(parents, v)));
        for (int u = 0; u < n; ++u) {
          ASSERT_EQ(first[v] <= first[u] && first[u] < first[v] + sizes[v],
                    is_above(parents, v, u));
        }
      }
    }
  }
}

TEST(RootedTree, FromFewerEdgesIsAForest) {
  const RootedTree forest(6, std::vector<Edge>{{0, 1}, {2, 3}, {3, 4}}, 1);
  EXPECT_EQ(std::ranges::count(forest.parents(), -1), 3);
  EXPECT_EQ(forest.parent(0), 1);
  EXPECT_EQ(std::ranges::max(forest.subtree_sizes()), 3);
}

TEST(ReadTree, RefusesCycles) {
  const auto fault = [](RootedTree (*read)(Reader&, int), std::string_view text) {
    Reader in(text);
    return refusal([&] { return read(in, 3); });
  };
  EXPECT_EQ(fault(read_tree, "3 2  1 3"), "");
  EXPECT_EQ(fault(read_tree, "1 2  2 1"), "the graph is not a tree: its edges form a cycle");
  EXPECT_EQ(fault(read_tree, "1 2  3 3"), "the graph is not a tree: its edges form a cycle");
  EXPECT_EQ(fault(read_tree_parents, "3 1"), "");
  EXPECT_EQ(fault(read_tree_parents, "3 2"), "the parents form a cycle");
  EXPECT_EQ(fault(read_forest_parents, "3 0 0"), "");
  EXPECT_EQ(fault(read_forest_parents, "1 0 0"), "the parents form a cycle");
}

TEST(HeavyPaths, CoverEveryPathWithFewRanges) {
  Random random;
  for (int round = 0; round < 3000; ++round) {
    const int n = random.between(1, 63);
    const std::vector<int> parents = random_forest(random, n, 0.02);
    const HeavyPaths paths{RootedTree(parents)};
    const std::array ends = {random.below(n), random.below(n)};
    const int x = paths.position(ends[0]);
    const int y = paths.position(ends[1]);
    ASSERT_EQ(x <= y && y < paths.subtree_end(x), is_above(parents, ends[0], ends[1]));
    const std::vector<int> to_x = naive_root_path(parents, ends[0]);
    const std::vector<int> to_y = naive_root_path(parents, ends[1]);
    const auto [below_x, below_y] = std::ranges::mismatch(to_x, to_y);
    if (below_x == to_x.begin()) {
      ASSERT_NE(refusal([&] { return paths.lca(x, y); }), "");
      continue;
    }
    std::multiset<int> expected(below_x - 1, to_x.end());
    expected.insert(below_y, to_y.end());
    std::multiset<int> covered;
    int ranges = 0;
    const int lca = paths.for_each_range(x, y, [&](int begin, int end) {
      for (++ranges; begin < end; ++begin) covered.insert(paths.vertex(begin));
    });
    ASSERT_EQ(covered, expected);
    ASSERT_LE(ranges, 11);
    ASSERT_EQ(paths.vertex(lca), below_x[-1]);
    if (lca == x) continue;
    ASSERT_EQ(paths.vertex(paths.child_towards(lca, x)), *below_x);
    ASSERT_EQ(paths.vertex(paths.parent(x)), parents[ends[0]]);
  }
}

TEST(RootPathPainter, ReportsTheMaximalPiecesThatItCovers) {
  Random random;
  for (int n = 1; n <= 60; ++n) {
    const std::vector<int> parents = random_forest(random, n, 0.05);
    std::vector<int> numbers(n);
    std::iota(numbers.begin(), numbers.end(), 0);
    RootPathPainter painter(RootedTree(parents), numbers, 0);
    std::vector<int> colours(n);
    for (int step = 0; step < 100; ++step) {
      const int v = random.below(n);
      const int colour = random.below(4);
      std::vector<RootPathPainter::Piece> expected;
      for (const int above : naive_root_path(parents, v)) {
        if (!expected.empty() && expected.back().colour == colours[above]) expected.pop_back();
        expected.push_back({std::exchange(colours[above], colour), above});
      }
      ASSERT_TRUE(std::ranges::equal(painter.paint(v, colour), expected));
    }
  }
}

// Uses every hook: the values along the path, an addition to all of them, and subtree sizes.
struct Listing {
  int value = 0;
  int pending = 0;
  int below = 0;
  std::vector<int> values = {};
  int with_subtrees = 0;

  void add(int amount) {
    value += amount;
    pending += amount;
    for (int& listed : values) listed += amount;
  }
  void pull(const Listing& upper, const Listing& lower) {
    values = upper.values;
    values.push_back(value);
    values.insert(values.end(), lower.values.begin(), lower.values.end());
    with_subtrees = upper.with_subtrees + 1 + below + lower.with_subtrees;
  }
  void push(Listing& upper, Listing& lower) {
    upper.add(pending);
    lower.add(std::exchange(pending, 0));
  }
  void reverse() { std::ranges::reverse(values); }
  void add_light(const Listing& path) { below += path.with_subtrees; }
  void remove_light(const Listing& path) { below -= path.with_subtrees; }
};

TEST(LinkCutForest, AgreesWithAnArrayOfParents) {
  Random random;
  for (int n = 1; n <= 30; ++n) {
    std::vector<int> parents = random_forest(random, n - 1, 0.1);
    LinkCutForest<Listing> forest(RootedTree(parents), std::vector<Listing>(n - 1));
    ASSERT_EQ(forest.add_vertex({}), n - 1);
    parents.push_back(-1);
    std::vector<int> values(n);
    for (int step = 0; step < 400; ++step) {
      const int u = random.below(n);
      const int root = naive_root_path(parents, u).front();
      const int v = random.below(n);
      ASSERT_EQ(forest.connected(u, v), is_above(parents, root, v));
      if (!is_above(parents, root, v)) {
        forest.link(root, parents[root] = v);
      } else if (u != root && random.chance(0.2)) {
        forest.cut(u);
        parents[u] = -1;
      } else if (random.chance(0.5)) {
        forest.reroot(u);
        naive_reroot(parents, u);
      } else {
        forest.modify(u, [&](Listing& path) { path.add(step); });
        for (const int above : naive_root_path(parents, u)) values[above] += step;
      }
      const int asked = random.below(n);
      std::vector<int> path = naive_root_path(parents, asked);
      ASSERT_EQ(forest.root(asked), path.front());
      ASSERT_EQ(forest.parent(asked), parents[asked]);
      const int middle = random.pick(path);
      ASSERT_EQ(forest.highest(asked, [&](int x) { return is_above(parents, middle, x); }), middle);
      for (int& entry : path) entry = values[entry];
      ASSERT_EQ(forest.root_path(asked).values, path);
      ASSERT_EQ(forest.root_path(asked).below + 1, RootedTree(parents).subtree_sizes()[asked]);
    }
  }
}

TEST(LinkCutForest, RefusesWhatWouldBreakTheForest) {
  LinkCutForest<Listing> forest(RootedTree({-1, 0, -1}), std::vector<Listing>(3));
  EXPECT_EQ(refusal([&] { forest.link(0, 1); }), "the vertices 0 and 1 are connected already");
  EXPECT_EQ(refusal([&] { forest.link(1, 2); }), "the vertex 1 is not a root");
  EXPECT_EQ(refusal([&] { forest.cut(2); }), "the vertex 2 is a root");
}

TEST(RootedTree, RefusesVerticesThatItDoesNotHave) {
  const RootedTree tree({-1, 0});
  EXPECT_EQ(refusal([] { return RootedTree({-1, 2}); }), "the parent 2 is outside -1..1");
  EXPECT_EQ(refusal([] { return RootedTree(2, {}, 2); }), "the root 2 is outside 0..1");
  EXPECT_EQ(refusal([&] { return HeavyPaths(tree).child_towards(1, 0); }), "1 is not above 0");
  EXPECT_EQ(refusal([&] { return RootPathPainter(tree, std::array{0}, 0); }),
            "2 vertices have 1 labels");
}

TEST(ReadTree, NamesTheEdgeThatClosesACycle) {
  Reader in("1 2\n2 1\n3 4\n");
  EXPECT_EQ(refusal([&] { return read_tree_edges(in, 4); }),
            "line 2, column 3: the graph is not a tree: this edge closes a cycle");
}

}  // namespace
}  // namespace oi
