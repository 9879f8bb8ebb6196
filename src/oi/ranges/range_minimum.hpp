#pragma once

#include <span>
#include <vector>

#include "oi/base/memory.hpp"
#include "oi/ranges/sparse_table.hpp"

namespace oi {

/// The minima of ranges of a fixed array: O(n) to build, and O(1) each. For their positions, see
/// `CartesianMinimum` in oi/tree.
class RangeMinimum {
 public:
  explicit RangeMinimum(std::vector<int> values);

  [[nodiscard]] int size() const { return static_cast<int>(values_.size()); }

  /// Requires a range that is not empty.
  [[nodiscard]] int minimum(int begin, int end) const {
    detail::require_filled_range(begin, end, size());
    const int first = begin >> kBlockBits;
    const int last = (end - 1) >> kBlockBits;
    if (first == last) return scan(begin, end);
    const int least = std::min(to_block_end_[begin], from_block_start_[end - 1]);
    return first + 1 == last ? least : std::min(least, blocks_.minimum(first + 1, last));
  }

  /// Starts to load what `minimum` will read. Requires the same.
  void prefetch(int begin, int end) const {
    detail::require_filled_range(begin, end, size());
    const int first = begin >> kBlockBits;
    const int last = (end - 1) >> kBlockBits;
    if (first == last) return detail::prefetch(&values_[begin], end - begin);
    detail::prefetch(&to_block_end_[begin]);
    detail::prefetch(&from_block_start_[end - 1]);
    if (first + 1 < last) blocks_.prefetch(first + 1, last);
  }

 private:
  // A block of 32 is longer than log2 n, so the table over the blocks is smaller than the array;
  // and it is only two cache lines, for a range inside it to scan.
  static constexpr int kBlockBits = 5;

  [[nodiscard]] int scan(int begin, int end) const;

  std::vector<int> values_;
  Buffer<int> from_block_start_;  // the minima of the blocks' prefixes and suffixes
  Buffer<int> to_block_end_;
  SparseTable<int> blocks_;
};

/// The minima of many ranges, from a `RangeMinimum` or a `SparseTable<int>`. Faster than one by
/// one, as their cache misses overlap. Requires an answer's place for each range.
template <class Table>
void find_minima(const Table& table, std::span<const Range> ranges, std::span<int> minima) {
  require(ranges.size() == minima.size(), "there are {} places for {} minima", minima.size(),
          ranges.size());
  constexpr std::size_t kAhead = 16;
  for (std::size_t i = 0; i < ranges.size() + kAhead; ++i) {
    if (i < ranges.size()) table.prefetch(ranges[i].begin, ranges[i].end);
    if (i >= kAhead) {
      minima[i - kAhead] = table.minimum(ranges[i - kAhead].begin, ranges[i - kAhead].end);
    }
  }
}

}  // namespace oi
