#pragma once
// The two problems on a subtree that four testkits share, each by its definition and by the plain
// recurrence; and the trees that they are posed on.

#include <limits>

#include "block_graphs.hpp"

namespace oi::testkit {

using Weights = std::vector<std::int64_t>;

/// Renumbered so that the top is 0, and each parent is an earlier vertex.
struct Subtree {
  std::vector<int> parents;
  Weights weights;

  [[nodiscard]] int size() const { return static_cast<int>(parents.size()); }
};
using SubtreeAnswer = std::int64_t (*)(const Subtree&);

/// The subtree of `top` when its tree hangs from `root`; empty if that is another tree.
inline Subtree subtree_of(const Neighbours& neighbours, const Weights& weights, int root, int top) {
  struct Visit {
    int vertex;
    int from;
    int parent;  // its number in the subtree, or -1 outside
  };
  Subtree subtree;
  std::vector<Visit> queue = {{root, -1, -1}};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    const auto [vertex, from, parent] = queue[i];
    const bool inside = vertex == top || parent >= 0;
    for (const int next : neighbours[vertex]) {
      if (next != from) queue.push_back({next, vertex, inside ? subtree.size() : -1});
    }
    if (!inside) continue;
    subtree.parents.push_back(parent);
    subtree.weights.push_back(weights[vertex]);
  }
  return subtree;
}

inline Mask all_vertices(const Subtree& tree) {
  require(tree.size() <= 25, "{} vertices are too many for the brute force", tree.size());
  return bit(tree.size()) - 1;
}

inline std::int64_t independent_set_by_subsets(const Subtree& tree) {
  std::int64_t best = 0;
  for (Mask set = all_vertices(tree); set > 0; --set) {
    std::int64_t weight = 0;
    bool independent = true;
    for (const int v : SetBits(set)) {
      weight += tree.weights[v];
      if (v > 0 && has_bit(set, tree.parents[v])) independent = false;
    }
    if (independent) best = std::max(best, weight);
  }
  return best;
}

inline std::int64_t independent_set_by_recurrence(const Subtree& tree) {
  Weights with = tree.weights;
  Weights without(tree.size());
  for (int v = tree.size() - 1; v > 0; --v) {
    with[tree.parents[v]] += without[v];
    without[tree.parents[v]] += std::max(with[v], without[v]);
  }
  return std::max(with[0], without[0]);
}

inline std::int64_t leaf_cover_by_subsets(const Subtree& tree) {
  Mask leaves = all_vertices(tree);
  for (int v = 1; v < tree.size(); ++v) leaves &= ~bit(tree.parents[v]);
  std::int64_t best = std::numeric_limits<std::int64_t>::max();
  for (Mask set = all_vertices(tree); set > 0; --set) {
    std::int64_t price = 0;
    for (const int v : SetBits(set)) price += tree.weights[v];
    Mask covered = set;
    for (int v = 1; v < tree.size(); ++v) covered |= has_bit(covered, tree.parents[v]) ? bit(v) : 0;
    if ((leaves & ~covered) == 0) best = std::min(best, price);
  }
  return best;
}

inline std::int64_t leaf_cover_by_recurrence(const Subtree& tree) {
  Weights below(tree.size(), -1);  // which a leaf keeps
  for (int v = tree.size() - 1;; --v) {
    const std::int64_t cost = below[v] < 0 ? tree.weights[v] : std::min(tree.weights[v], below[v]);
    if (v == 0) return cost;
    below[tree.parents[v]] = std::max<std::int64_t>(below[tree.parents[v]], 0) + cost;
  }
}

/// A very deep tree with twigs, whose last tenth are the leaves of one vertex.
inline std::vector<int> spine_with_twigs(Random& random, int n) {
  std::vector<int> parents(n, -1);
  for (int v = 1, tip = 0; v < n; ++v) {
    parents[v] = v < n - n / 10 ? tip : n / 2;
    if (random.chance(0.9)) tip = v;
  }
  return parents;
}

/// The usual shapes of tree, and this family's own.
inline std::vector<Shape> dp_tree_shapes(void (*write)(Random&, const std::vector<int>&, Writer&)) {
  std::vector<Shape> shapes = tree_shapes(write);
  shapes.push_back({"spine", [=](Random& random, int n, Writer& out) {
                      write(random, spine_with_twigs(random, n), out);
                    }});
  shapes.push_back({"tree-of-paths", [=](Random& random, int n, Writer& out) {
                      write(random, binary_tree_of_paths(n), out);
                    }});
  return shapes;
}

/// Whether to draw what makes changes travel far: always in a large input, and else by chance.
inline bool draws_hard_weights(Random& random, int n) { return n > 1000 || random.chance(0.5); }

}  // namespace oi::testkit
