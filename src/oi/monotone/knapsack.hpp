#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace oi {

struct KnapsackItem {
  int size;
  int value;
};

/// How all the items of one size are added to the table.
enum class KnapsackMethod {
  kAuto,              ///< divide and conquer, until it has spent what SMAWK would
  kSmawk,             ///< O(capacity), for each remainder modulo the size in turn
  kDivideAndConquer,  ///< for all remainders at once, on vectors; slow if their optima lie apart
};

/// At c, for 0 <= c <= capacity: the largest value of items, each taken at most once, whose sizes
/// add up to at most c. Requires sizes of at least 1. O(n log n + capacity x different sizes).
[[nodiscard]] std::vector<std::int64_t> knapsack_values(
    std::span<const KnapsackItem> items, int capacity,
    KnapsackMethod method = KnapsackMethod::kAuto);

}  // namespace oi
