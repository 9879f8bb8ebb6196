#pragma once

#include <cstdint>
#include <span>

#include "oi/base/range.hpp"

namespace oi::detail {

/// The vector loops behind `SortedBlocks`. A *key* is kPlaces * value + the place in the block. The
/// keys of a block are sorted, and a second array has the last of each kGroup of them. Every bound
/// is less than 2^53 in size.
struct SortedBlockKernels {
  static constexpr int kPlaces = 1024;
  static constexpr int kGroup = 16;
  /// The size of a block is a multiple of this, so that its groups' ends come in whole groups too.
  static constexpr int kBlockStep = kGroup * kGroup;
  static constexpr int kScratchSize = 2 * (kPlaces + kGroup);

  /// Adds to the values in some places of a block, and sorts it again.
  void (*add_to_part)(std::span<std::int64_t> keys, Range places, std::int64_t amount,
                      std::int64_t* scratch);
  int (*count_in_part)(std::span<const std::int64_t> keys, Range places, std::int64_t bound);
  int (*count_in_blocks)(const std::int64_t* keys, const std::int64_t* group_ends,
                         const std::int64_t* addends, int block_size, Range blocks,
                         std::int64_t bound);
};

}  // namespace oi::detail
