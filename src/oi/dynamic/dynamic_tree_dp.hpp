#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <utility>
#include <vector>

#include "oi/base/prefetch.hpp"
#include "oi/dynamic/product_trees.hpp"
#include "oi/dynamic/tree_dp.hpp"
#include "oi/tree/heavy_paths.hpp"

namespace oi {

/// A DP on a fixed rooted forest whose vertices change; see `TreeDp`. It takes O(n) calls of the
/// description to build, and O(log n) for an update or a query in the worst case.
///
/// Each heavy path has a tree of products, in which a vertex weighs as much as it and its light
/// subtrees; and so have the light children of a vertex, unless they can be subtracted. The depths
/// in all trees from a vertex to the top then add up to O(log n).
template <TreeDp Dp>
class DynamicTreeDp {
 public:
  using Vertex = typename Dp::Vertex;
  using State = typename Dp::State;

  DynamicTreeDp(const RootedTree& tree, std::span<const Vertex> vertices, Dp dp = {})
      : DynamicTreeDp(HeavyPaths(tree), vertices, std::move(dp)) {}

  /// For a description that has to know the heavy children.
  DynamicTreeDp(const HeavyPaths& paths, std::span<const Vertex> vertices, Dp dp = {})
      : dp_(std::move(dp)), positions_(paths.size()), along_paths_(paths.size()) {
    require(std::ssize(vertices) == paths.size(), "{} vertices have {} values", paths.size(),
            vertices.size());
    for (int v = 0; v < paths.size(); ++v) positions_[v] = paths.position(v);
    nodes_.reserve(paths.size());
    for (int x = 0; x < paths.size(); ++x) nodes_.push_back({vertices[paths.vertex(x)]});
    build(paths, number_paths(paths));
  }

  [[nodiscard]] int vertex_count() const { return static_cast<int>(nodes_.size()); }
  [[nodiscard]] const Vertex& vertex(int v) const { return nodes_[position(v)].vertex; }

  /// The sum of the states of all roots. O(1).
  [[nodiscard]] const State& total() const { return total_; }

  /// The state of v's subtree.
  [[nodiscard]] State subtree(int v) const {
    const int x = position(v);
    return dp_.close(along_paths_.times_rest(x, lift(x), joiner()));
  }

  /// Replaces a vertex. The work stops at the first heavy path whose state stays as it was.
  void set(int v, const Vertex& vertex) {
    nodes_[position(v)].vertex = vertex;
    for (int x = position(v); x >= 0;) {
      const int path = nodes_[x].path;
      const State state = dp_.close(along_paths_.set(x, lift(x), joiner()));
      if (state == states_[path]) return;
      x = hangs_from_[path];
      State& light = light_sum(x);
      if constexpr (SubtractableTreeDp<Dp>) {
        light = light - states_[path] + state;
      } else {
        light = across_paths_.set(path, state, add);
      }
      states_[path] = state;
    }
  }

  /// Calls act(i) for each i in [0, count), where act(i) will set or ask about the vertex
  /// vertex_of(i). Faster than a plain loop on a large tree, as it loads the nodes ahead of time.
  template <class VertexOf, class Act>
  void run_batch(int count, VertexOf vertex_of, Act act) const {
    std::array<int, detail::kPrefetchBatch> ahead;
    for (int first = 0; first < count; first += ahead.size()) {
      const int size = std::min<int>(ahead.size(), count - first);
      for (int i = 0; i < size; ++i) ahead[i] = position(vertex_of(first + i));
      prefetch(std::span(ahead).first(size));
      for (int i = 0; i < size; ++i) act(first + i);
    }
  }

 private:
  using Path = typename Dp::Path;
  static constexpr bool kSeesEachChild = requires(Dp dp, Vertex vertex, State state) {
    dp.lift(vertex, state, std::span<const State>());
  };

  // Nodes are in the order of their positions. Position -1 is above all roots.
  struct Node {
    Vertex vertex;
    State light = {};
    int path = 0;
    int first_light_path = 0;
  };

  static State add(const State& a, const State& b) { return a + b; }
  [[nodiscard]] auto joiner() const {
    return [this](const Path& upper, const Path& lower) { return dp_.join(upper, lower); };
  }
  State& light_sum(int x) { return x < 0 ? total_ : nodes_[x].light; }

  [[nodiscard]] int position(int v) const {
    require_vertex(v, vertex_count());
    return positions_[v];
  }

  [[nodiscard]] std::pair<int, int> light_paths(int x) const {
    return {x < 0 ? 0 : nodes_[x].first_light_path,
            x + 1 < vertex_count() ? nodes_[x + 1].first_light_path : std::ssize(states_)};
  }

  [[nodiscard]] Path lift(int x) const {
    const Node& node = nodes_[x];
    if constexpr (kSeesEachChild) {
      const auto [begin, end] = light_paths(x);
      return dp_.lift(node.vertex, node.light, std::span(states_).subspan(begin, end - begin));
    } else {
      return dp_.lift(node.vertex, node.light);
    }
  }

  // For the first few heavy paths above each position.
  void prefetch(std::span<int> positions) const {
    for (int paths = 0; paths < 3; ++paths) {
      for (const int x : positions) detail::prefetch(&nodes_[x]);
      along_paths_.prefetch(positions);
      std::size_t count = 0;
      for (const int x : positions) {
        detail::prefetch(&states_[nodes_[x].path]);
        positions[count] = hangs_from_[nodes_[x].path];
        count += positions[count] >= 0 ? 1 : 0;
      }
      positions = positions.first(count);
    }
  }

  // Numbers the heavy paths by the position that they hang from, and returns their subtrees' sizes.
  std::vector<int> number_paths(const HeavyPaths& paths) {
    std::vector<int> sizes;
    sizes.reserve(paths.size());
    hangs_from_.reserve(paths.size());
    const auto add_path = [&](int top) {
      nodes_[top].path = static_cast<int>(sizes.size());
      sizes.push_back(paths.subtree_end(top) - top);
      hangs_from_.push_back(paths.above_top(top));
    };
    for (int root = 0; root < paths.size(); root = paths.subtree_end(root)) add_path(root);
    for (int x = 0; x < paths.size(); ++x) {
      nodes_[x].path = nodes_[paths.top(x)].path;
      nodes_[x].first_light_path = static_cast<int>(sizes.size());
      paths.for_each_light_child(x, add_path);
    }
    return sizes;
  }

  void build(const HeavyPaths& paths, const std::vector<int>& sizes) {
    states_.resize(sizes.size());
    if constexpr (!SubtractableTreeDp<Dp>) {
      across_paths_ = detail::ProductTrees<State>(sizes.size());
    }
    const auto weight = [&](int x) {
      return paths.is_leaf(x) ? 1 : 1 + paths.subtree_end(x) - paths.subtree_end(x + 1);
    };
    for (int x = paths.size() - 1; x >= 0; --x) {
      sum_light_children(x, sizes);
      if (x != paths.top(x)) continue;
      states_[nodes_[x].path] = dp_.close(along_paths_.build(
          x, paths.path_end(x), [&](int y) { return lift(y); }, weight, joiner()));
    }
    sum_light_children(-1, sizes);
  }

  void sum_light_children(int x, [[maybe_unused]] const std::vector<int>& sizes) {
    const auto [begin, end] = light_paths(x);
    State& light = light_sum(x);
    if constexpr (SubtractableTreeDp<Dp>) {
      for (int path = begin; path < end; ++path) light = light + states_[path];
    } else if (begin < end) {
      light = across_paths_.build(
          begin, end, [&](int path) { return states_[path]; },
          [&](int path) { return sizes[path]; }, add);
    }
  }

  Dp dp_;
  std::vector<int> positions_;
  std::vector<Node> nodes_;
  std::vector<State> states_;  // of each heavy path's top
  std::vector<int> hangs_from_;
  detail::ProductTrees<Path> along_paths_;
  detail::ProductTrees<State> across_paths_{0};
  State total_ = {};
};

}  // namespace oi
