#pragma once

#include <array>
#include <span>
#include <utility>
#include <vector>

#include "oi/base/error.hpp"
#include "oi/base/prefetch.hpp"
#include "oi/tree/rooted_tree.hpp"

namespace oi {

/// A rooted forest under links and cuts, with a summary of any path to a root (Sleator and Tarjan).
/// Every operation is amortised O(log n).
///
/// The forest is cut into paths, each a splay tree. A `Data` holds what belongs to one vertex, and
/// a summary of the stretch of path that its splay subtree covers. `Data{}` is the empty stretch.
///
///     void pull(const Data& upper, const Data& lower);  // sums up: upper, this vertex, lower
///
/// These members are optional:
///
///     void push(Data& upper, Data& lower);  // hands a pending change on to both parts
///     void reverse();                       // turns the summary upside down; allows `reroot`
///     void add_light(const Data& path);     // a whole path now hangs from this vertex,
///     void remove_light(const Data& path);  // or does no longer: for sums over subtrees
template <class Data>
class LinkCutForest {
 public:
  LinkCutForest() = default;

  /// A copy of a forest, with the data of each vertex. O(n).
  LinkCutForest(const RootedTree& forest, const std::vector<Data>& data) {
    require(std::ssize(data) == forest.vertex_count(), "{} vertices have {} values",
            forest.vertex_count(), data.size());
    nodes_.reserve(data.size() + 1);
    for (const Data& own : data) nodes_.push_back({.data = own});
    for (const int vertex : forest.bottom_up()) {
      pull(vertex + 1);
      if (forest.parent(vertex) >= 0) hang(vertex + 1, forest.parent(vertex) + 1);
    }
  }

  [[nodiscard]] int vertex_count() const { return static_cast<int>(nodes_.size()) - 1; }

  /// Adds a tree of one vertex, and returns that vertex.
  int add_vertex(const Data& data) {
    nodes_.push_back({.data = data});
    pull(vertex_count());
    return vertex_count() - 1;
  }

  /// The data of v, whose summary is then of the path from the root to v; all children of v are
  /// light. It lasts until the next call.
  const Data& root_path(int v) { return nodes_[expose(v)].data; }

  /// Calls change(data) on that data: to alter v's own values, or to leave a change pending for the
  /// whole path.
  template <class Change>
  void modify(int v, Change change) {
    const int x = expose(v);
    change(nodes_[x].data);
    push(x);
    pull(x);
  }

  /// The highest vertex on the path from the root to v for which holds(vertex) is true, or -1.
  /// Once true, it must stay true down to v.
  template <class Predicate>
  int highest(int v, Predicate holds) {
    int found = kNone;
    int last = kNone;
    for (int x = expose(v); x != kNone; x = nodes_[x].child[found == x ? kUpper : kLower]) {
      push(last = x);
      if (holds(x - 1)) found = x;
    }
    splay(last);
    return found - 1;
  }

  int root(int v) {
    return highest(v, [](int /*vertex*/) { return true; });
  }

  /// -1 for a root.
  int parent(int v) {
    int x = nodes_[expose(v)].child[kUpper];
    if (x == kNone) return -1;
    for (push(x); nodes_[x].child[kLower] != kNone; push(x)) x = nodes_[x].child[kLower];
    splay(x);
    return x - 1;
  }

  /// Whether u and v are in one tree. If so, exposing v takes u from the top of the splay trees.
  bool connected(int u, int v) {
    const int x = expose(u);
    return expose(v) == x || nodes_[x].parent != kNone;
  }

  /// Hangs a root below a vertex of another tree.
  void link(int root, int parent) {
    require(!connected(root, parent), "the vertices {} and {} are connected already", root, parent);
    require(nodes_[root + 1].child[kUpper] == kNone, "the vertex {} is not a root", root);
    hang(root + 1, parent + 1);
    pull(parent + 1);
  }

  /// Removes the edge from v to its parent.
  void cut(int v) {
    const int x = expose(v);
    require(nodes_[x].child[kUpper] != kNone, "the vertex {} is a root", v);
    nodes_[std::exchange(nodes_[x].child[kUpper], kNone)].parent = kNone;
    pull(x);
  }

  /// Makes v the root of its tree.
  void reroot(int v) {
    static_assert(kReversible, "rerooting needs Data::reverse");
    reverse(expose(v));
  }

  /// A hint that these vertices will soon be used; it overwrites them. Their ways up are loaded in
  /// step, so that the cache misses overlap.
  void prefetch(std::span<int> vertices) const {
    constexpr int kColdLevels = 16;  // those above have been used lately
    for (int& v : vertices) {
      require_vertex(v, vertex_count());
      detail::prefetch(&nodes_[++v]);
    }
    for (int level = 0; level < kColdLevels; ++level) {
      for (int& x : vertices) {
        for (const int child : nodes_[x].child) detail::prefetch(&nodes_[child]);
        x = nodes_[x].parent;
        detail::prefetch(&nodes_[x]);
      }
    }
  }

 private:
  static constexpr bool kReversible = requires(Data data) { data.reverse(); };
  static constexpr bool kLazy = requires(Data data) { data.push(data, data); };
  static constexpr bool kSumsLight = requires(Data data) { data.add_light(data); };

  // Vertex v is node v + 1. Node 0 stands for none: its data stays empty, and its parent is junk.
  static constexpr int kNone = 0;
  static constexpr int kUpper = 0;
  static constexpr int kLower = 1;

  struct Node {
    std::array<int, 2> child = {kNone, kNone};
    int parent = kNone;     // at the root of a splay tree: the vertex that its path hangs from
    bool reversed = false;  // whether both children have yet to be reversed
    Data data = {};
  };

  [[nodiscard]] bool is_splay_root(int x) const {
    const auto [upper, lower] = nodes_[nodes_[x].parent].child;
    return upper != x && lower != x;
  }
  [[nodiscard]] int side(int x) const { return nodes_[nodes_[x].parent].child[kLower] == x; }

  void pull(int x) {
    Node& node = nodes_[x];
    node.data.pull(nodes_[node.child[kUpper]].data, nodes_[node.child[kLower]].data);
  }

  void reverse(int x) {
    Node& node = nodes_[x];
    std::swap(node.child[kUpper], node.child[kLower]);
    node.reversed = !node.reversed;
    node.data.reverse();
  }

  void push([[maybe_unused]] int x) {
    if constexpr (kReversible) {
      if (std::exchange(nodes_[x].reversed, false)) {
        for (const int child : nodes_[x].child) reverse(child);
      }
    }
    if constexpr (kLazy) {
      const auto [upper, lower] = nodes_[x].child;
      nodes_[x].data.push(nodes_[upper].data, nodes_[lower].data);
      nodes_[kNone].data = {};
    }
  }

  void hang(int path, int x) {
    nodes_[path].parent = x;
    if constexpr (kSumsLight) nodes_[x].data.add_light(nodes_[path].data);
  }

  // Lifts x above its parent, and leaves x to be pulled.
  void rotate(int x) {
    const int y = nodes_[x].parent;
    const int from = side(x);
    if (!is_splay_root(y)) nodes_[nodes_[y].parent].child[side(y)] = x;
    nodes_[x].parent = std::exchange(nodes_[y].parent, x);
    const int middle = nodes_[y].child[from] = std::exchange(nodes_[x].child[1 - from], y);
    nodes_[middle].parent = y;
    pull(y);
  }

  // Pending changes commute with a rotation once the nodes in it have been pushed, so there is no
  // need to push from the root down first.
  void splay(int x) {
    push(x);
    while (!is_splay_root(x)) {
      const int y = nodes_[x].parent;
      const bool last_step = is_splay_root(y);
      if (!last_step) push(nodes_[y].parent);
      push(y);
      push(x);
      if (!last_step) rotate(side(x) == side(y) ? y : x);
      rotate(x);
    }
    pull(x);
  }

  // Makes the way from the root to v one path, with v at the root of its splay tree. The loop pulls
  // no node after changing it, so a path leaves the light sums as it entered them.
  int expose(int v) {
    require_vertex(v, vertex_count());
    for (int below = kNone, x = v + 1; x != kNone; below = x, x = nodes_[x].parent) {
      splay(x);
      const int dropped = std::exchange(nodes_[x].child[kLower], below);
      if (dropped != kNone) hang(dropped, x);
      if constexpr (kSumsLight) {
        if (below != kNone) nodes_[x].data.remove_light(nodes_[below].data);
      }
    }
    splay(v + 1);  // which passes, and so pulls, every node that the loop changed
    return v + 1;
  }

  std::vector<Node> nodes_ = std::vector<Node>(1);
};

}  // namespace oi
