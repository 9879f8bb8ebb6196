#include "oi/ranges/range_minimum.hpp"

#include <climits>

namespace oi {

RangeMinimum::RangeMinimum(std::vector<int> values)
    : values_(std::move(values)), from_block_start_(values_.size()), to_block_end_(values_.size()) {
  std::vector<int> minima(ceil_div(size(), 1 << kBlockBits));
  for (int block = 0; block < std::ssize(minima); ++block) {
    const int begin = block << kBlockBits;
    const int end = std::min(begin + (1 << kBlockBits), size());
    int prefix = INT_MAX;
    int suffix = INT_MAX;
    for (int i = begin, j = end - 1; i < end; ++i, --j) {
      from_block_start_[i] = prefix = std::min(prefix, values_[i]);
      to_block_end_[j] = suffix = std::min(suffix, values_[j]);
    }
    minima[block] = prefix;
  }
  blocks_ = SparseTable(std::move(minima));
}

int RangeMinimum::scan(int begin, int end) const {
  int least = INT_MAX;
  for (int i = begin; i < end; ++i) least = std::min(least, values_[i]);
  return least;
}

}  // namespace oi
