#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "oi/base/range.hpp"

namespace oi {

struct BlockDivision {
  std::int64_t cost = 0;
  /// Where each block begins, and then where the last ends.
  std::vector<int> cuts;
};

/// `decide_by_smawk` or `decide_by_queue`.
enum class BlockDivisionMethod { kSmawk, kQueue };

/// The cheapest way to cut n cells into blocks for the queries, which must be non-empty ranges of
/// them. A query pays 1 for a block that it covers. For another block it pays the cells of the
/// block outside it if it lies within the block, and else the fewer of those inside and outside it.
/// O((n + q) log n); with the queue, O(n log^2 n + q log n).
[[nodiscard]] BlockDivision cheapest_block_division(
    int n, std::span<const Range> queries,
    BlockDivisionMethod method = BlockDivisionMethod::kSmawk);

}  // namespace oi
