#pragma once
// The DP for connected subgraphs with degrees up to K on a block forest, but for its step at a
// block. `Number` is a semiring like `Optimum`. "Below" a node means in its subtree.
//
// A subgraph meets a block in nothing, in one vertex or in a connected set of edges. The state of
// a node has an entry for each d in 1..K, and one for all subgraphs that lie wholly below it.
// - For a block, entry d: the subgraphs of its parent and things below it that have d edges at the
//   parent, without the parent's weight. So no block depends on that weight, and a vertex may lie
//   in many blocks at no cost.
// - For a vertex, entry d: the subgraphs below it that hold it and leave room for d more edges.

#include <algorithm>
#include <array>
#include <cstdint>

namespace oi::detail {

/// `Passed` is the last entry that a node passes to its parent: 1 will do if all blocks are
/// bridges.
template <class Number, int K, int Passed = K>
struct DegreeDp {
  using Sum = typename Number::Sum;

  /// Entry d > 0 is at [d], and the subgraphs wholly below are at [0].
  struct State {
    std::array<Number, K + 1> entries = {};

    bool operator==(const State&) const = default;

    /// For the blocks at one vertex: their edges there add up, as in a product of polynomials.
    friend State operator+(const State& a, const State& b) {
      State product;
      for (int d = 0; d <= K; ++d) {
        Sum sum;
        sum.add(a.entries[d]);
        sum.add(b.entries[d]);
        for (int i = 1; i < d; ++i) sum.add(a.entries[i], b.entries[d - i]);
        product.entries[d] = sum.total();
      }
      return product;
    }
  };

  /// An affine map. Entry d of the top's state takes [d][0], and [d][e] times entry e > 0 of the
  /// state that hangs below the path. Entry 0 also takes entry 0 from there.
  using Path = std::array<std::array<Number, Passed + 1>, Passed + 1>;

  static Path join(const Path& upper, const Path& lower) {
    Path path;
#pragma GCC unroll 4
    for (int d = 0; d <= Passed; ++d) {
#pragma GCC unroll 4
      for (int e = 0; e <= Passed; ++e) {
        Sum sum;
        for (int between = 1; between <= Passed; ++between) {
          sum.add(upper[d][between], lower[between][e]);
        }
        if (e == 0) sum.add(upper[d][0]);
        if (d == 0) sum.add(lower[0][e]);
        path[d][e] = sum.total();
      }
    }
    return path;
  }

  static State close(const Path& path) {
    State state;
    for (int d = 0; d <= Passed; ++d) state.entries[d] = path[d][0];
    return state;
  }

  /// The map of a vertex with the given light blocks. A vertex below a bridge may stand for the
  /// bridge too: that has one edge at its parent, so only the entries up to 1 are kept.
  static Path lift_vertex(std::int64_t weight, const State& light, bool with_bridge) {
    std::array<Number, K + 1> at_most;  // the vertex with up to so many edges into light blocks
    at_most[0] = Number::of(weight);
    for (int d = 1; d <= K; ++d) at_most[d] = at_most[d - 1] + at_most[0] * light.entries[d];
    Path path = {};
    for (int room = 0; room <= std::min(Passed, with_bridge ? 1 : K); ++room) {
      for (int heavy = 0; heavy <= std::min(Passed, K - room); ++heavy) {
        path[room][heavy] = at_most[K - room - heavy];
      }
    }
    path[0][0] = path[0][0] + light.entries[0];
    return path;
  }
};

}  // namespace oi::detail
