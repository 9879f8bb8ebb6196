#pragma once

#include <string_view>

#include "oi/containers/quadrants.hpp"

namespace oi {

/// Counts the different palindromes of any substring of a fixed text, online.
class RangePalindromes {
 public:
  /// O((n + g) log n) time and bytes, where g is at most O(n log n), and about n on most texts.
  explicit RangePalindromes(std::string_view text);

  /// The different non-empty palindromes in [begin, end). Requires 0 <= begin <= end <= n.
  /// O(log n).
  [[nodiscard]] int distinct_count(int begin, int end) const;

 private:
  int size_;
  // The corners of the gaps: x is a letter, and y the first start in a gap, or the first after it.
  QuadrantCounts gap_begins_;
  QuadrantCounts gap_ends_;
};

}  // namespace oi
