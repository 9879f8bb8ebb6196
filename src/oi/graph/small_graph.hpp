#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "oi/base/bits.hpp"

namespace oi {

/// A digraph on at most 31 vertices, without loops or parallel arcs, as a mask for each vertex.
/// For algorithms that run over all sets of vertices.
class SmallDigraph {
 public:
  static constexpr int kMaxVertices = 31;

  explicit SmallDigraph(int vertex_count);

  /// Requires two different vertices, and an arc that is not there yet. O(1).
  void add_arc(int from, int to);

  [[nodiscard]] int vertex_count() const { return static_cast<int>(successors_.size()); }
  [[nodiscard]] int arc_count() const { return arc_count_; }
  [[nodiscard]] Mask all_vertices() const { return bit(vertex_count()) - 1; }
  [[nodiscard]] Mask successors(int vertex) const { return successors_[vertex]; }
  [[nodiscard]] bool has_arc(int from, int to) const { return has_bit(successors_[from], to); }

 private:
  std::vector<Mask> successors_;
  int arc_count_ = 0;
};

}  // namespace oi
