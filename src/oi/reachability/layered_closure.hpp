#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "oi/containers/bit_matrix.hpp"
#include "oi/graph/graph.hpp"

namespace oi::detail {

/// A closure under insertions that can be undone.
///
/// The pairs that a new arc u -> v joins form a rectangle: (ancestors of u but not of v) times
/// (descendants of v but not of u). Up to 64 rectangles stay *pending* beside the matrix, and each
/// vertex has a word that says in which of them it lies. An insertion then costs O(n) and not
/// O(n^2 / w), a query still O(1), and undoing it nothing. Only `settle` writes to the matrix.
class LayeredClosure {
 public:
  static constexpr int kMaxPending = 64;

  explicit LayeredClosure(const Digraph& graph);

  [[nodiscard]] bool reaches(int from, int to) const {
    const bool settled = has_bit(layers_[depth_][kForwards][from], to);
    return settled | ((lies_in_[kForwards][from] & lies_in_[kBackwards][to] & pending_) != 0);
  }

  /// Settles first if there is no room for another rectangle.
  void insert(Edge arc);

  /// Names the rectangles that are pending, to return to them with `undo` if none has been settled.
  [[nodiscard]] std::uint64_t pending() const { return pending_; }
  void undo(std::uint64_t earlier) { pending_ = earlier; }

  /// Moves the pending rectangles into the matrix. O(n^2 / w) for each.
  void settle();

  /// Goes on with a copy of the matrix, and returns to the original. Nothing may be pending.
  void push_copy();
  void pop_copy() { --depth_; }

 private:
  // Everything is kept twice: for the graph, and for the graph with its arcs turned round.
  static constexpr int kForwards = 0;
  static constexpr int kBackwards = 1;
  template <class T>
  using BothWays = std::array<T, 2>;

  void load_reached(int way, int vertex, BitRow row) const;

  std::vector<BothWays<BitMatrix>> layers_;  // the matrices in use are at `depth_`
  int depth_ = 0;
  std::uint64_t pending_ = 0;                // a low bit for each pending rectangle
  BothWays<BitMatrix> targets_;              // row i: where the pairs of rectangle i end
  BothWays<Buffer<std::uint64_t>> lies_in_;  // bit i of word x: whether they start at x
  BitVector scratch_;
};

}  // namespace oi::detail
