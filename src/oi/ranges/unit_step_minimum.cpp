#include "oi/ranges/unit_step_minimum.hpp"

namespace oi {

UnitStepMinimum::UnitStepMinimum(std::span<const int> values)
    : size_(static_cast<int>(values.size())),
      block_size_(std::max(floor_log2(size_ + 1) / 2, 1)),
      blocks_(ceil_div(size_, block_size_)) {
  for (int i = 1; i < size_; ++i) {
    require(std::abs(std::int64_t{values[i]} - values[i - 1]) == 1,
            "the elements {} and {} do not differ by 1", i - 1, i);
  }
  tabulate_patterns();
  std::vector<Key> minima(blocks_.size());
  for (int block = 0; block < std::ssize(blocks_); ++block) {
    const int first = block * block_size_;
    const int length = std::min(block_size_, size_ - first);
    int pattern = 0;
    for (int i = 0; i + 1 < length; ++i) {
      pattern |= static_cast<int>(values[first + i + 1] > values[first + i]) << i;
    }
    blocks_[block] = {values[first], pattern};
    minima[block] = lowest_in(block, 0, length - 1);
  }
  across_ = SparseTable(std::move(minima));
}

void UnitStepMinimum::tabulate_patterns() {
  for (Mask pattern = 0; pattern < bit(block_size_ - 1); ++pattern) {
    const auto at = [&](int place) {
      return Lowest{static_cast<std::int8_t>(2 * std::popcount(pattern & (bit(place) - 1)) - place),
                    static_cast<std::uint8_t>(place)};
    };
    for (int first = 0; first < block_size_; ++first) {
      Lowest lowest = at(first);
      for (int last = 0; last < block_size_; ++last) {
        if (last > first && at(last).rise < lowest.rise) lowest = at(last);
        answers_.push_back(lowest);
      }
    }
  }
}

UnitStepMinimum::Key UnitStepMinimum::lowest_in(int block, int first_place, int last_place) const {
  const auto [first_value, pattern] = blocks_[block];
  const Lowest lowest = answers_[(pattern * block_size_ + first_place) * block_size_ + last_place];
  return (Key{first_value + lowest.rise} << 32) + (block * block_size_ + lowest.place);
}

int UnitStepMinimum::position(int begin, int end) const {
  detail::require_filled_range(begin, end, size_);
  const int first = begin / block_size_;
  const int last = (end - 1) / block_size_;
  const int last_place = (end - 1) % block_size_;
  Key least = lowest_in(first, begin % block_size_, first == last ? last_place : block_size_ - 1);
  if (first < last) least = std::min(least, lowest_in(last, 0, last_place));
  if (first + 1 < last) least = std::min(least, across_.minimum(first + 1, last));
  return static_cast<int>(least & UINT32_MAX);
}

}  // namespace oi
