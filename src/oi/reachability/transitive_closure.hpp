#pragma once
// Reachability in a fixed digraph. In a closure, row u holds the vertices that u reaches, itself
// included; in an adjacency matrix, which must be square, it holds the successors of u.

#include "oi/containers/bit_matrix.hpp"
#include "oi/graph/graph.hpp"
#include "oi/reachability/reachability.hpp"

namespace oi {

/// O(n^2 / w + m).
[[nodiscard]] BitMatrix adjacency_matrix(const Digraph& graph);

/// By strong components. O(n (n + m) / w).
[[nodiscard]] BitMatrix transitive_closure(const Digraph& graph);
[[nodiscard]] BitMatrix transitive_closure(const BitMatrix& adjacency);

/// By Warshall's algorithm. O(n^3 / w).
[[nodiscard]] BitMatrix warshall_closure(BitMatrix adjacency);

/// A closure with the interface of those that change. n^2 bits.
class StaticClosure {
 public:
  /// O(n (n + m) / w).
  explicit StaticClosure(const Digraph& graph) : closure_(transitive_closure(graph)) {}

  [[nodiscard]] int vertex_count() const { return closure_.row_count(); }

  /// O(1).
  [[nodiscard]] bool reaches(int from, int to) const {
    detail::require_vertices(vertex_count(), from, to);
    return has_bit(closure_[from], to);
  }

  [[nodiscard]] const BitMatrix& matrix() const { return closure_; }

 private:
  BitMatrix closure_;
};

}  // namespace oi
