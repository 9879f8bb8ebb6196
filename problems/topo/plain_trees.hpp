#pragma once
// The textbook counts on trees, which interleave the orders of subtrees by binomials.

#include <vector>

#include "plain_orders.hpp"

namespace oi::testkit {

template <class Count>
class Binomials {
 public:
  explicit Binomials(int n) : factorials_(n + 1, 1), inverses_(n + 1) {
    for (int i = 1; i <= n; ++i) factorials_[i] = factorials_[i - 1] * i;
    inverses_[n] = 1 / factorials_[n];
    for (int i = n; i > 0; --i) inverses_[i - 1] = inverses_[i] * i;
  }

  [[nodiscard]] Count factorial(int n) const { return factorials_[n]; }

  /// The ways to interleave a items with b; none if either is negative.
  [[nodiscard]] Count merges(int a, int b) const {
    return a < 0 || b < 0 ? 0 : factorials_[a + b] * inverses_[a] * inverses_[b];
  }

 private:
  std::vector<Count> factorials_;
  std::vector<Count> inverses_;
};

/// A tree hung from vertex 0, whatever its directions.
struct HungTree {
  struct Link {
    int parent;
    int child;
    bool leads_down;
  };

  explicit HungTree(const Arcs& tree) : n(tree.n) {
    std::vector<std::vector<Link>> around(n);
    for (const auto [from, to] : tree.arcs) {
      around[from].push_back({from, to, true});
      around[to].push_back({to, from, false});
    }
    links = around[0];
    for (std::size_t i = 0; i < links.size(); ++i) {
      for (const Link next : around[links[i].child]) {
        if (next.child != links[i].parent) links.push_back(next);
      }
    }
    std::ranges::reverse(links);
  }

  int n;
  std::vector<Link> links;  ///< each after all those below it
};

/// The size and the orders of each subtree of an out-tree. O(n).
template <class Count>
struct Subtrees {
  Subtrees(const HungTree& tree, const Binomials<Count>& binomials)
      : size(tree.n, 1), orders(tree.n, 1) {
    for (const auto [parent, child, leads_down] : tree.links) {
      orders[parent] *= orders[child] * binomials.merges(size[parent] - 1, size[child]);
      size[parent] += size[child];
    }
  }

  std::vector<int> size;
  std::vector<Count> orders;
};

/// The sum over all permutations of broken^(the arcs that lead backwards), from the ways to have
/// each subtree's root at each rank within it. O(n^2).
template <class Count>
Count weigh_by_ranks(const HungTree& tree, const Binomials<Count>& binomials, Count broken) {
  std::vector<std::vector<Count>> ways(tree.n, {1});
  for (const auto [parent, child, leads_down] : tree.links) {
    const std::vector<Count> below = std::move(ways[child]);
    const int a = static_cast<int>(ways[parent].size());
    const int b = static_cast<int>(below.size());
    std::vector<Count> merged(a + b);
    Count child_first;
    Count child_last = std::accumulate(below.begin(), below.end(), Count());
    for (int j = 0; j <= b; ++j) {  // j of the child's subtree come before the parent
      const Count weight =
          leads_down ? child_last + broken * child_first : child_first + broken * child_last;
      for (int i = 0; i < a; ++i) {
        merged[i + j] +=
            ways[parent][i] * weight * binomials.merges(i, j) * binomials.merges(a - 1 - i, b - j);
      }
      if (j == b) break;
      child_first += below[j];
      child_last -= below[j];
    }
    ways[parent] = merged;
  }
  return std::accumulate(ways[0].begin(), ways[0].end(), Count());
}

/// The paper's sum of the distance between two vertices over the orders of an out-tree: it is the
/// number of cuts that make one of them white (before the cut) and the other black. O(n^2) a pair.
class DistancesByCuts {
 public:
  using Count = Mod998244353;

  explicit DistancesByCuts(const Arcs& tree) : tree_(tree), binomials_(tree.n) {}

  [[nodiscard]] Count operator()(int u, int v) const { return cuts(u, v) + cuts(v, u); }

 private:
  // ways[v][i]: the orders of v's subtree, cut after i vertices.
  [[nodiscard]] Count cuts(int white, int black) const {
    std::vector<std::vector<Count>> ways(tree_.n, {1});
    const auto with_root = [&](int v) {
      std::vector<Count> whole = std::move(ways[v]);
      whole.insert(whole.begin(), v == white ? 0 : whole[0]);
      if (v == black) std::fill(whole.begin() + 1, whole.end(), 0);
      return whole;
    };
    for (const auto [parent, child, leads_down] : tree_.links) {
      const std::vector<Count> below = with_root(child);
      const int a = static_cast<int>(ways[parent].size()) - 1;
      const int b = static_cast<int>(below.size()) - 1;
      std::vector<Count> merged(a + b + 1);
      for (int i = 0; i <= a; ++i) {
        for (int j = 0; j <= b; ++j) {
          merged[i + j] += ways[parent][i] * below[j] * binomials_.merges(i, j) *
                           binomials_.merges(a - i, b - j);
        }
      }
      ways[parent] = merged;
    }
    const std::vector<Count> whole = with_root(0);
    return std::accumulate(whole.begin(), whole.end(), Count());
  }

  HungTree tree_;
  Binomials<Count> binomials_;
};

/// The same by enumeration.
class DistancesByEnumeration {
 public:
  explicit DistancesByEnumeration(const Arcs& tree) {
    for_each_order(tree, [&](const std::vector<int>& position) { orders_.push_back(position); });
  }

  [[nodiscard]] Mod998244353 operator()(int u, int v) const {
    Mod998244353 sum;
    for (const std::vector<int>& position : orders_) sum += std::abs(position[u] - position[v]);
    return sum;
  }

 private:
  std::vector<std::vector<int>> orders_;
};

}  // namespace oi::testkit
