#pragma once
// Reachability under insertions, online, with paths. Each vertex x has a tree, rooted at x, that
// spans what x reaches. After an arc u -> v, a tree that has u hangs v below it, and copies from
// the tree of v whatever else it lacks. The two classes differ in how they find that.

#include <cstdint>
#include <vector>

#include "oi/reachability/incremental_closure.hpp"

namespace oi {

/// The trees, as each vertex's parent in each of them. 2 n^2 bytes.
class PathTrees {
 public:
  static constexpr int kMaxVertices = UINT16_MAX;

  [[nodiscard]] int vertex_count() const { return vertex_count_; }

  /// O(1).
  [[nodiscard]] bool reaches(int from, int to) const {
    detail::require_vertices(vertex_count_, from, to);
    return parents_[slot(from, to)] != kNone;
  }

  /// Fills `path` with the vertices of some path, none of them twice; empties it if there is no
  /// path. O(its length).
  void find_path(int from, int to, std::vector<int>& path) const;

 protected:
  static constexpr std::uint16_t kNone = UINT16_MAX;

  /// No arcs. Requires n <= kMaxVertices.
  explicit PathTrees(int vertex_count);

  [[nodiscard]] std::size_t slot(std::size_t tree, int vertex) const {
    return tree * vertex_count_ + vertex;
  }
  [[nodiscard]] std::uint16_t& parent(int tree, int vertex) { return parents_[slot(tree, vertex)]; }

 private:
  int vertex_count_;
  std::vector<std::uint16_t> parents_;  // a root is its own
};

/// Takes the new pairs from an `IncrementalClosure`: its cost, and O(n^2) in all. The faster one.
class RelayedPaths : public PathTrees {
 public:
  explicit RelayedPaths(const Digraph& graph);
  void insert(int from, int to);

 private:
  IncrementalClosure closure_;
};

/// Walks the tree of v, and passes over each subtree whose root the other tree has. Amortised O(n)
/// for each arc, the first ones included. 6 n^2 bytes.
class MergedPaths : public PathTrees {
 public:
  explicit MergedPaths(const Digraph& graph);
  void insert(int from, int to);

 private:
  struct Links {
    std::uint16_t first_child = kNone;
    std::uint16_t next_sibling = kNone;
  };

  void hang(int tree, int above, int vertex);

  std::vector<Links> links_;
  std::vector<int> unwalked_;
};

}  // namespace oi
