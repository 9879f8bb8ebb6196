#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace oi {

/// A row of items with costs. A choice of items scores 1 for each non-empty range that it holds
/// entirely, less its costs. Knows the best score after any one cost has been changed.
class StreakScores {
 public:
  /// O(n log n).
  explicit StreakScores(std::span<const int> costs);

  /// The best score if that item had that cost. Requires 0 <= item < n. O(1).
  [[nodiscard]] std::int64_t best_with_cost(int item, int cost) const;

 private:
  struct Scores {
    std::int64_t left_out;
    std::int64_t taken_free;  // with the item taken, at no cost
  };

  std::vector<Scores> scores_;
};

}  // namespace oi
