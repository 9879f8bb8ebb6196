#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include "oi/dynamic/tree_dp.hpp"
#include "oi/tree/link_cut_forest.hpp"

namespace oi {

/// A DP on an unrooted forest whose vertices and edges change; see `TreeDp`. The preferred paths of
/// a link-cut tree take the place of heavy paths. Every operation is amortised O(log n).
template <SubtractableTreeDp Dp>
class LinkCutDp {
 public:
  using Vertex = typename Dp::Vertex;
  using State = typename Dp::State;

  /// The first forest, rooted anywhere. O(n).
  LinkCutDp(const RootedTree& forest, std::span<const Vertex> vertices)
      : nodes_(forest.preorder_positions()) {
    require(vertices.size() == nodes_.size(), "{} vertices have {} values", nodes_.size(),
            vertices.size());
    std::vector<int> parents(nodes_.size());
    std::vector<Stretch> stretches(nodes_.size());
    for (int v = 0; v < forest.vertex_count(); ++v) {
      parents[nodes_[v]] = forest.parent(v) < 0 ? -1 : nodes_[forest.parent(v)];
      stretches[nodes_[v]] = Stretch(vertices[v]);
    }
    forest_ = {RootedTree(std::move(parents)), stretches};
  }

  [[nodiscard]] int vertex_count() const { return forest_.vertex_count(); }

  /// Adds an edge. Returns false, and adds none, if its ends are connected already.
  [[nodiscard]] bool link(int u, int v) {
    forest_.reroot(node(u));
    if (forest_.connected(node(u), node(v))) return false;
    forest_.link(node(u), node(v));
    return true;
  }

  /// Removes an edge. Returns false if there is none.
  [[nodiscard]] bool cut(int u, int v) {
    forest_.reroot(node(u));
    if (forest_.parent(node(v)) != node(u)) return false;
    forest_.cut(node(v));
    return true;
  }

  void set(int v, const Vertex& vertex) {
    forest_.modify(node(v), [&](Stretch& stretch) { stretch.vertex = vertex; });
  }

  /// The state of v's subtree if the tree is rooted at `root`; none if v is in another tree.
  [[nodiscard]] std::optional<State> subtree(int root, int v) {
    forest_.reroot(node(root));
    if (!forest_.connected(node(root), node(v))) return std::nullopt;
    const Stretch& exposed = forest_.root_path(node(v));
    return Dp::close(Dp::lift(exposed.vertex, exposed.light));
  }

  /// Calls act(i) for each i in [0, count), where act(i) will use the two vertices of the `Edge`
  /// pair_of(i). Faster than a plain loop on a large forest, as it loads the nodes ahead of time.
  template <class PairOf, class Act>
  void run_batch(int count, PairOf pair_of, Act act) const {
    constexpr int kBatch = 8;
    std::array<int, 2 * kBatch> ahead;
    for (int first = 0; first < count; first += kBatch) {
      const int size = std::min(kBatch, count - first);
      for (int i = 0; i < size; ++i) {
        const Edge pair = pair_of(first + i);
        ahead[2 * i] = node(pair.from);
        ahead[2 * i + 1] = node(pair.to);
      }
      forest_.prefetch(std::span(ahead).first(2 * size));
      for (int i = 0; i < size; ++i) act(first + i);
    }
  }

 private:
  using Path = typename Dp::Path;
  static constexpr bool kReversible = requires(Path path) { Dp::reversed(path); };
  struct Unused {};

  struct Stretch {
    Stretch() = default;
    explicit Stretch(const Vertex& own) : empty(false), vertex(own) {}

    void pull(const Stretch& upper, const Stretch& lower) {
      const Path own = Dp::lift(vertex, light);
      downwards = upper.empty ? own : Dp::join(upper.downwards, own);
      if (!lower.empty) downwards = Dp::join(downwards, lower.downwards);
      if constexpr (!kReversible) {
        upwards = lower.empty ? own : Dp::join(lower.upwards, own);
        if (!upper.empty) upwards = Dp::join(upwards, upper.upwards);
      }
    }
    void reverse() {
      if constexpr (kReversible) {
        downwards = Dp::reversed(downwards);
      } else {
        std::swap(downwards, upwards);
      }
    }
    void add_light(const Stretch& path) { light = light + Dp::close(path.downwards); }
    void remove_light(const Stretch& path) { light = light - Dp::close(path.downwards); }

    bool empty = true;
    Path downwards = {};
    [[no_unique_address]] std::conditional_t<kReversible, Unused, Path> upwards = {};
    Vertex vertex = {};
    State light = {};
  };

  [[nodiscard]] int node(int v) const {
    require_vertex(v, vertex_count());
    return nodes_[v];
  }

  // The nodes are in a preorder of the first forest, which keeps most neighbours near in memory.
  std::vector<int> nodes_;
  LinkCutForest<Stretch> forest_;
};

}  // namespace oi
