#pragma once

#include <cstdint>

namespace oi::detail {

/// Numbers of items, both included.
struct CountRange {
  int fewest;
  int most;
};

struct KnapsackKernels {
  /// For each c < size, after[c] is the largest before[c - t size] + gains[t] over the t tried.
  /// Returns the range of the best t, which among equals is the smallest. No sum may be negative.
  CountRange (*fill_row)(const std::int64_t* before, int size, const std::int64_t* gains,
                         CountRange tried, std::int64_t* after);
};

}  // namespace oi::detail
