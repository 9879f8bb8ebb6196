#pragma once

#include <cstdint>
#include <functional>
#include <span>

#include "oi/base/memory.hpp"
#include "oi/graph/graph.hpp"

namespace oi {

/// What a path costs: the sum of its arcs, or the largest of them.
enum class PathCost { kSum, kBottleneck };

/// The least costs between all pairs of vertices, over the paths whose inner vertices have been
/// allowed as relays: the state of Floyd and Warshall's algorithm, which may take them in any
/// order.
class PathMatrix {
 public:
  /// The cost where there is no path. The cost of every path must stay below it.
  static constexpr int kNoPath = (1 << 30) - 1;

  /// No arcs and no relays; a vertex reaches itself at no cost. O(n^2).
  PathMatrix(int vertex_count, PathCost cost);

  [[nodiscard]] int vertex_count() const { return vertex_count_; }

  /// The costs from a vertex.
  [[nodiscard]] std::span<const int> operator[](int from) const {
    return {&costs_[from * stride_], static_cast<std::size_t>(vertex_count_)};
  }

  /// For before any relay is allowed. Requires 0 <= cost < kNoPath.
  void add_arc(int from, int to, int cost);

  /// Allows the vertices in [begin, end). O(n^2) for each.
  void allow_relays(int begin, int end);

  /// The sum of all entries, with `missing` in place of kNoPath. O(n^2).
  [[nodiscard]] std::int64_t sum(int missing) const;

  /// Calls visit(y, costs) for each vertex y, in increasing order, with every relay allowed but y.
  /// O(n^3 log n) in all, and log n matrices.
  void for_each_avoided(const std::function<void(int, const PathMatrix&)>& visit) &&;

 private:
  int vertex_count_;
  PathCost cost_;
  std::size_t stride_;
  Buffer<int> costs_;
};

/// The sum of the least costs from x to z that avoid y, over all x != y and z != y, with `missing`
/// where there is no such path. O(n^3 log n).
[[nodiscard]] std::int64_t sum_of_detours(PathMatrix arcs, int missing);

/// When arcs are added to a graph one by one: how many of them it takes until x reaches y, for all
/// pairs. O(n^3 + m).
[[nodiscard]] PathMatrix joining_times(const Digraph& graph, std::span<const Edge> added);

}  // namespace oi
