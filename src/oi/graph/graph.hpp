#pragma once

#include <compare>
#include <span>

#include "oi/base/error.hpp"
#include "oi/containers/flat_lists.hpp"

namespace oi {

/// An arc, or an undirected edge with its ends in either order.
struct Edge {
  int from;
  int to;
  auto operator<=>(const Edge&) const = default;
};

/// Throws `Error` unless the vertex lies in [0, n).
inline void require_vertex(int vertex, int vertex_count) {
  require(0 <= vertex && vertex < vertex_count, "the vertex {} is outside 0..{}", vertex,
          vertex_count - 1);
}

/// Throws `Error` unless n >= 0 and every end lies in [0, n). O(m).
void require_edges_within(int vertex_count, std::span<const Edge> edges);

/// The same, and also for a loop or an undirected edge that is there twice. The message numbers the
/// vertices from `first`. O(n + m).
void require_simple(int vertex_count, std::span<const Edge> edges, int first = 0);

/// A fixed digraph on the vertices 0..n-1. Loops and parallel arcs are allowed.
class Digraph {
 public:
  /// Each vertex keeps its arcs in the given order. O(n + m).
  Digraph(int vertex_count, std::span<const Edge> arcs);

  [[nodiscard]] int vertex_count() const { return successors_.size(); }
  [[nodiscard]] int arc_count() const { return static_cast<int>(successors_.items().size()); }
  [[nodiscard]] std::span<const int> successors(int vertex) const { return successors_[vertex]; }

  /// With every arc turned round. O(n + m).
  [[nodiscard]] Digraph reversed() const;

 private:
  Digraph() = default;

  FlatLists<int> successors_;
};

/// A fixed undirected graph on the vertices 0..n-1. Loops and parallel edges are allowed; a loop
/// makes a vertex its own neighbour twice.
class Graph {
 public:
  /// Each vertex keeps its edges in the given order. O(n + m).
  Graph(int vertex_count, std::span<const Edge> edges);

  [[nodiscard]] int vertex_count() const { return neighbours_.size(); }
  [[nodiscard]] int edge_count() const { return static_cast<int>(neighbours_.items().size() / 2); }
  [[nodiscard]] std::span<const int> neighbours(int vertex) const { return neighbours_[vertex]; }
  [[nodiscard]] int degree(int vertex) const { return static_cast<int>(neighbours(vertex).size()); }

 private:
  FlatLists<int> neighbours_;
};

}  // namespace oi
