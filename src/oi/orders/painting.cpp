// The painting process: in each round, pick any white vertex and paint its highest white ancestor.
// A vertex is *ready* while it is white and its parent is not, and is then painted by as many picks
// as its subtree has vertices. So each order arises in the same number of ways, the product of all
// sizes, and the number of ways to make a vertex ready depends on nothing but its ancestors.
#include "oi/orders/painting.hpp"

#include <algorithm>

#include "oi/modular/factorials.hpp"
#include "oi/modular/spans.hpp"
#include "oi/orders/hooks.hpp"

namespace oi {
namespace {

using Row = std::vector<Residue>;

class Painting {
 public:
  explicit Painting(const RootedTree& tree)
      : tree_(tree),
        n_(tree.vertex_count()),
        factorials_(n_),
        volume_(detail::forest_volume(tree)),
        painted_(n_ + 1),
        inherited_(n_) {
    tree.require_one_root();
    for (const int size : tree.subtree_sizes()) sizes_.emplace_back(size);
  }

  [[nodiscard]] const Row& sizes() const { return sizes_; }

  // Before the first round, only the root is ready.
  [[nodiscard]] Row start() const {
    Row ready(n_);
    ready[tree_.bottom_up().back()] = 1;
    return ready;
  }

  // Plays a round that has `picks` picks to choose from. `ready` has the ways to have each vertex
  // ready; the result, which lasts until the next call, those to paint it in this round.
  std::span<const Residue> play(Row& ready, Residue picks) {
    const std::span painted = std::span(painted_).subspan(1);  // painted_[0] is for no parent
    std::ranges::copy(ready, painted.begin());
    multiply_each(painted, sizes_);
    const int* parents = tree_.parents().data();
    for (int v = 0, n = n_; v < n; ++v) inherited_[v] = painted_[parents[v] + 1];
    subtract_each(inherited_, painted);
    add_scaled(inherited_, ready, picks);
    ready.swap(inherited_);
    return painted;
  }

  // The orders that one way to play the rounds 0..round stands for.
  [[nodiscard]] Residue orders_after(int round) const {
    return factorials_(n_ - 1 - round) * volume_;
  }

 private:
  const RootedTree& tree_;
  int n_;
  Factorials factorials_;
  Residue volume_;
  Row sizes_;
  Row painted_;
  Row inherited_;
};

// At [p][q]: the ways to have p and q both ready. It stays 0 if one is above the other.
class ReadyPairs {
 public:
  ReadyPairs(const RootedTree& tree, Painting& painting)
      : tree_(tree),
        painting_(painting),
        children_(tree.children()),
        single_(painting.start()),
        pairs_(tree.vertex_count(), Row(tree.vertex_count())) {}

  // For each q: the ways to paint some p in the coming round, weighted, and have q ready after it.
  [[nodiscard]] Row after_painting(std::span<const Residue> weights) const {
    Row picks(weights.begin(), weights.end());
    multiply_each(picks, painting_.sizes());
    Row ready(picks.size());
    for (int q = 0; q < std::ssize(ready); ++q) {
      const int above = tree_.parent(q);
      ready[q] = dot(pairs_[q], picks) + (above < 0 ? 0 : single_[above] * picks[above]);
    }
    return ready;
  }

  // Children first, so that each row still finds its parent's old one.
  void play(int picks) {
    const Row& sizes = painting_.sizes();
    for (const int p : tree_.bottom_up()) {
      const int above = tree_.parent(p);
      if (above < 0) continue;
      painting_.play(pairs_[p], picks - sizes[p]);
      add_scaled(pairs_[p], pairs_[above], sizes[above]);
      const Residue parent_painted = single_[above] * sizes[above];
      for (const int sibling : children_[above]) {
        if (sibling != p) pairs_[p][sibling] += parent_painted;
      }
    }
    painting_.play(single_, picks);
  }

 private:
  const RootedTree& tree_;
  Painting& painting_;
  FlatLists<int> children_;
  Row single_;
  std::vector<Row> pairs_;
};

}  // namespace

std::vector<Row> count_orders_by_position(const RootedTree& tree) {
  const int n = tree.vertex_count();
  Painting painting(tree);
  Row ready = painting.start();
  std::vector<Row> table(n, Row(n));
  for (int round = 0; round < n; ++round) {
    const std::span painted = painting.play(ready, n - round);
    for (int v = 0; v < n; ++v) table[v][round] = painted[v] * painting.orders_after(round);
  }
  return table;
}

Row sum_position_weights(const RootedTree& tree, std::span<const Residue> weights) {
  const int n = tree.vertex_count();
  require(std::ssize(weights) == n, "{} positions have {} weights", n, weights.size());
  Painting painting(tree);
  Row ready = painting.start();
  Row sums(n);
  for (int round = 0; round < n; ++round) {
    add_scaled(sums, painting.play(ready, n - round),
               weights[round] * painting.orders_after(round));
  }
  return sums;
}

// In each round, paint the earlier vertex of a pair; then follow the later one on its own.
Residue sum_distance_weights(const RootedTree& tree, std::span<const Residue> first,
                             std::span<const Residue> second,
                             std::span<const Residue> by_distance) {
  const int n = tree.vertex_count();
  require(std::ssize(by_distance) == n, "{} distances have {} weights", n, by_distance.size());
  Painting painting(tree);
  ReadyPairs pairs(tree, painting);
  Residue total;
  for (int round = 0; round + 1 < n; ++round) {
    for (const auto& [earlier, later] : {std::pair(first, second), std::pair(second, first)}) {
      Row ready = pairs.after_painting(earlier);
      for (int end = round + 1; end < n; ++end) {
        total += dot(painting.play(ready, n - end), later) * by_distance[end - round] *
                 painting.orders_after(end);
      }
    }
    pairs.play(n - round);
  }
  return total;
}

}  // namespace oi
