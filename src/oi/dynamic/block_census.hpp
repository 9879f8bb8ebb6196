#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "oi/base/bits.hpp"
#include "oi/containers/flat_lists.hpp"

namespace oi::detail {

/// For graphs on at most 6 vertices: their non-empty connected sets of edges with no degree above a
/// bound, counted by their degrees. A graph is a mask of its edges.
class BlockCensus {
 public:
  static constexpr int kMaxVertices = 6;

  /// Degrees are digits in base 4, the lowest first.
  struct Term {
    std::uint8_t first_two;  // the degrees of the vertices 0 and 1
    std::uint8_t last_four;
    std::uint16_t edge_sets;
  };

  /// The mask of one edge.
  [[nodiscard]] static Mask edge(int u, int v) {
    const int high = std::max(u, v);
    return bit(high * (high - 1) / 2 + std::min(u, v));
  }

  /// Requires a bound of at most 3.
  explicit BlockCensus(int max_degree) : max_degree_(max_degree) {}

  /// A number for the graph's terms. O(2^edges) the first time, then O(1).
  [[nodiscard]] int shape_of(Mask graph);

  /// At most 1584 terms; those with many vertices tend to come first.
  [[nodiscard]] std::span<const Term> terms(int shape) const { return terms_[shape]; }

 private:
  void tabulate_degrees();

  int max_degree_;
  std::vector<std::uint16_t> degrees_;  // of each set of edges; 0 if it does not count
  std::vector<int> shapes_;
  FlatLists<Term> terms_;
};

}  // namespace oi::detail
