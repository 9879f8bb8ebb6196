// The painting process of painting.cpp, following a *set* of ready vertices. Each pin may use up
// one of them, so with j pins still to come only the sets of at most j vertices matter.
#include "oi/orders/pinned.hpp"

#include <algorithm>
#include <map>

#include "oi/modular/factorials.hpp"
#include "oi/orders/hooks.hpp"

namespace oi {
namespace {

using Vertices = std::vector<int>;  // in increasing order
using Table = std::vector<Residue>;

// The sets of at most k vertices, by size and then lexicographically, and how rounds lead to them.
// A set with one vertex above another is among them, but is never ready.
class ReadySets {
 public:
  ReadySets(const RootedTree& tree, int k) : tree_(tree), sizes_(tree.subtree_sizes()) {
    const int n = tree.vertex_count();
    std::vector<Vertices> sets = {{}};
    for (std::size_t i = 0; i < sets.size(); ++i) {
      const Vertices set = sets[i];
      numbers_[set] = static_cast<int>(i);
      ends_.resize(set.size() + 1);
      ends_.back() = static_cast<int>(i) + 1;
      for (int v = set.empty() ? 0 : set.back() + 1; v < n && std::ssize(set) < k; ++v) {
        sets.emplace_back(set).push_back(v);
      }
    }
    for (const Vertices& set : sets) add_transitions(set, k);
  }

  // The number of sets of at most this size, and a set's place among them.
  [[nodiscard]] int count(int size) const { return size < 0 ? 0 : ends_[size]; }
  [[nodiscard]] int number(const Vertices& set) const { return numbers_.at(set); }

  // After a round with no pin, which has `picks` picks to choose from.
  [[nodiscard]] Table play(const Table& before, int picks) const {
    Table after(before.size());
    for (int set = 0; set < std::ssize(after); ++set) {
      after[set] = before[set] * (picks - covered_[set]);
      for (const int parent : parents_[set]) after[set] += paint(before, set, parent);
    }
    return after;
  }

  // The ways to paint `vertex` in this round and have the set ready after it.
  [[nodiscard]] Residue paint(const Table& before, int set, int vertex) const {
    const int source = sources_[set][vertex];
    return source < 0 ? Residue() : before[source] * sizes_[vertex];
  }

 private:
  void add_transitions(const Vertices& set, int k) {
    Vertices parents;
    int covered = 0;
    for (const int v : set) {
      covered += sizes_[v];
      if (tree_.parent(v) >= 0 && std::ranges::count(parents, tree_.parent(v)) == 0) {
        parents.push_back(tree_.parent(v));
      }
    }
    std::vector<int>& sources = sources_.emplace_back(tree_.vertex_count(), -1);
    for (int vertex = 0; vertex < tree_.vertex_count(); ++vertex) {
      const bool may_paint = std::ssize(set) < k || std::ranges::count(parents, vertex) > 0;
      if (!may_paint || std::ranges::binary_search(set, vertex)) continue;
      Vertices source = set;
      std::erase_if(source, [&](int v) { return tree_.parent(v) == vertex; });
      source.insert(std::ranges::lower_bound(source, vertex), vertex);
      sources[vertex] = number(source);
    }
    covered_.push_back(covered);
    parents_.push_back(parents);
  }

  const RootedTree& tree_;
  std::vector<int> sizes_;
  std::map<Vertices, int> numbers_;
  std::vector<int> ends_;
  std::vector<int> covered_;  // the picks that would paint a vertex of the set
  FlatLists<int> parents_;
  std::vector<std::vector<int>> sources_;  // what was ready before a vertex was painted; or -1
};

class PinSearch {
 public:
  PinSearch(const RootedTree& tree, int k)
      : n_(tree.vertex_count()),
        k_(k),
        sets_(tree, k),
        factorials_(n_),
        volume_(detail::forest_volume(tree)),
        counts_(pinned_table_size(n_, k)) {
    Table start(sets_.count(k));
    start[0] = start[1 + tree.bottom_up().back()] = 1;
    pin_from(0, std::move(start));
  }

  std::vector<Residue> take_counts() { return std::move(counts_); }

 private:
  // Chooses the next pin, in order of position.
  void pin_from(int first_round, Table table) {
    const int left = k_ - static_cast<int>(pins_.size()) - 1;
    Table next(sets_.count(left));
    for (int round = first_round; round + left < n_; ++round) {
      for (int vertex = 0; vertex < n_; ++vertex) {
        for (int set = 0; set < std::ssize(next); ++set) {
          next[set] = sets_.paint(table, set, vertex);
        }
        if (std::ranges::count(next, Residue()) == std::ssize(next)) continue;
        pins_.emplace_back(vertex, round);
        left == 0 ? record(next[0] * factorials_(n_ - 1 - round) * volume_)
                  : pin_from(round + 1, next);
        pins_.pop_back();
      }
      table = sets_.play(table, n_ - round);
    }
  }

  // The vertices' rank among the k-sets is counted down from the last, as a sum of binomials.
  void record(Residue count) {
    sorted_ = pins_;
    std::sort(sorted_.begin(), sorted_.end());
    std::int64_t later_sets = 0;
    std::int64_t positions = 0;
    std::int64_t row_length = 1;
    for (int j = 0; j < k_; ++j) {
      later_sets += choose(n_ - 1 - sorted_[j].first, k_ - j);
      positions = positions * n_ + sorted_[j].second;
      row_length *= n_;
    }
    counts_[counts_.size() - (later_sets + 1) * row_length + positions] = count;
  }

  static std::int64_t choose(int n, int k) {
    std::int64_t ways = k == 0 ? 1 : n;
    for (int i = 1; i < k; ++i) ways = ways * (n - i) / (i + 1);
    return ways;
  }

  int n_;
  int k_;
  ReadySets sets_;
  Factorials factorials_;
  Residue volume_;
  std::vector<Residue> counts_;
  std::vector<std::pair<int, int>> pins_;  // vertex and round
  std::vector<std::pair<int, int>> sorted_;
};

}  // namespace

std::int64_t pinned_table_size(int n, int k) {
  constexpr std::int64_t kTooMany = std::int64_t{1} << 31;
  Int128 size = 1;
  for (int i = 0; i < k && size < kTooMany; ++i) size = size * n * (n - i) / (i + 1);
  return size < kTooMany ? static_cast<std::int64_t>(size) : kTooMany;
}

std::vector<Residue> count_pinned_orders(const RootedTree& tree, int k) {
  const int n = tree.vertex_count();
  tree.require_one_root();
  require(1 <= k && k <= n && pinned_table_size(n, k) <= INT32_MAX,
          "{} of {} vertices cannot be pinned", k, n);
  return PinSearch(tree, k).take_counts();
}

}  // namespace oi
