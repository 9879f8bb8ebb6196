#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "oi/base/memory.hpp"
#include "oi/base/range.hpp"

namespace oi {

/// An array that adds to a range and counts the small elements of a range, online, in
/// O(sqrt(n log n)) each. Every block is kept in sorted order, beside an addend of its own.
/// Blocks stop growing at n = 10^6 or so, and from there the cost grows as n.
class SortedBlocks {
 public:
  /// The largest |value| at the start, plus every |amount| that is added, must not pass this.
  static constexpr std::int64_t kMaxMagnitude = (std::int64_t{1} << 52) - 1;

  /// O(n log n).
  explicit SortedBlocks(std::span<const std::int64_t> values);

  [[nodiscard]] int size() const { return size_; }

  void add(int begin, int end, std::int64_t amount);

  /// How many elements of the range are less than the bound.
  [[nodiscard]] int count_below(int begin, int end, std::int64_t bound) const;

 private:
  template <class Part>
  Range split(int begin, int end, Part part) const;
  void index_block(int block);

  int size_;
  int block_size_;
  std::int64_t magnitude_ = 0;
  std::vector<std::int64_t> addends_;
  Buffer<std::int64_t> keys_;  // see sorted_block_kernels.hpp
  Buffer<std::int64_t> group_ends_;
  Buffer<std::int64_t> scratch_;
};

}  // namespace oi
