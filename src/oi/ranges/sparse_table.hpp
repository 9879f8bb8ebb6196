#pragma once

#include <algorithm>
#include <vector>

#include "oi/base/bits.hpp"
#include "oi/base/prefetch.hpp"
#include "oi/base/range.hpp"

namespace oi {

/// The minima of ranges of a fixed array: O(n log n) to build, and O(1) each.
template <class T>
class SparseTable {
 public:
  explicit SparseTable(std::vector<T> values = {}) {
    const std::size_t n = values.size();
    levels_.push_back(std::move(values));
    for (std::size_t half = 1; 2 * half <= n; half *= 2) {
      const std::vector<T>& below = levels_.back();
      std::vector<T> level(below.size() - half);
      for (std::size_t i = 0; i < level.size(); ++i) level[i] = std::min(below[i], below[i + half]);
      levels_.push_back(std::move(level));
    }
  }

  [[nodiscard]] int size() const { return static_cast<int>(levels_[0].size()); }

  /// Requires a range that is not empty.
  [[nodiscard]] T minimum(int begin, int end) const {
    detail::require_filled_range(begin, end, size());
    const int k = floor_log2(end - begin);
    return std::min(levels_[k][begin], levels_[k][end - (1 << k)]);
  }

  /// Starts to load what `minimum` will read. Requires the same.
  void prefetch(int begin, int end) const {
    detail::require_filled_range(begin, end, size());
    const int k = floor_log2(end - begin);
    detail::prefetch(&levels_[k][begin]);
    detail::prefetch(&levels_[k][end - (1 << k)]);
  }

 private:
  std::vector<std::vector<T>> levels_;  // at [k][i]: the minimum of [i, i + 2^k)
};

}  // namespace oi
