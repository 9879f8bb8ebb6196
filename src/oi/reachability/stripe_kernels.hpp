#pragma once

#include <cstdint>
#include <span>

#include "oi/containers/bit_matrix.hpp"
#include "oi/graph/graph.hpp"

namespace oi::detail {

/// A closure can be taken this many columns at a time: a row is then one cache line.
inline constexpr int kStripeColumns = 64 * BitMatrix::kWordsPerBlock;

/// A component's successors, as positions in one array, where they are in increasing order.
struct SuccessorRange {
  int begin;
  int kept_end;  ///< [begin, kept_end) have been tried, and no other successor leads to them
  int untried;   ///< [untried, end) lie beyond the stripes so far
  int end;
};

/// The vector loops over matrices of `kStripeColumns` columns, with a row for each component.
struct StripeKernels {
  /// rows[from] |= rows[to] for each arc in turn.
  void (*pull_along)(BitMatrix& rows, std::span<const Edge> arcs);
  /// Closes the stripe that starts at `first_column`, in which component c has the columns
  /// [columns[c], columns[c + 1]), and adds the size of each row to its count. The ranges are those
  /// of the components that start before the stripe ends. Requires each earlier stripe to be done.
  void (*close_stripe)(BitMatrix& rows, int first_column, const int* columns,
                       std::span<SuccessorRange> ranges, int* successors, int* counts);
};

}  // namespace oi::detail
