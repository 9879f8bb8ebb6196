#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "oi/graph/graph.hpp"

namespace oi::detail {

/// The heaviest simple paths between the vertices of one block of 3 to 8 vertices. Vertex 0 is its
/// parent. That may lie in very many blocks, so no block holds its weight.
class BlockRoutes {
 public:
  static constexpr int kMaxVertices = 8;

  /// Finds the vertex sets of all simple paths. O(2^size size).
  BlockRoutes(int size, std::span<const Edge> edges);

  /// Takes the weights of the vertices from 1 on; comes before any question. O(2^size).
  void weigh(std::span<const std::int64_t> children);

  /// The most that the children between the ends of a path can weigh: from the parent to a child,
  [[nodiscard]] std::int64_t from_parent(int t) const { return inner_[t]; }
  /// and between two different children, on a path that avoids the parent or on one that visits it.
  [[nodiscard]] std::int64_t avoiding_parent(int s, int t) const {
    return inner_[s > t ? s * size_ + t : t * size_ + s];
  }
  [[nodiscard]] std::int64_t through_parent(int s, int t) const {
    return inner_[s < t ? s * size_ + t : t * size_ + s];
  }

 private:
  int size_;
  // For each set of vertices: bit 8s + t says that a path from s to t has just these.
  std::vector<std::uint64_t> ends_;
  // A square: the paths that have the parent above its diagonal, and the others below.
  std::vector<std::int64_t> inner_;
};

}  // namespace oi::detail
