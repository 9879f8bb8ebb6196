#pragma once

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
      : forest_(forest, std::vector<Stretch>(vertices.begin(), vertices.end())) {}

  [[nodiscard]] int vertex_count() const { return forest_.vertex_count(); }

  /// Adds an edge. Returns false, and adds none, if its ends are connected already.
  [[nodiscard]] bool link(int u, int v) {
    forest_.reroot(u);
    if (forest_.connected(u, v)) return false;
    forest_.link(u, v);
    return true;
  }

  /// Removes an edge. Returns false if there is none.
  [[nodiscard]] bool cut(int u, int v) {
    forest_.reroot(u);
    if (forest_.parent(v) != u) return false;
    forest_.cut(v);
    return true;
  }

  void set(int v, const Vertex& vertex) {
    forest_.modify(v, [&](Stretch& stretch) { stretch.vertex = vertex; });
  }

  /// The state of v's subtree if the tree is rooted at `root`; none if v is in another tree.
  [[nodiscard]] std::optional<State> subtree(int root, int v) {
    forest_.reroot(root);
    if (!forest_.connected(root, v)) return std::nullopt;
    const Stretch& exposed = forest_.root_path(v);
    return Dp::close(Dp::lift(exposed.vertex, exposed.light));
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

  LinkCutForest<Stretch> forest_;
};

}  // namespace oi
