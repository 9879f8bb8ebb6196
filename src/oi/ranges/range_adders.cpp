#include "oi/ranges/range_adders.hpp"

#include "oi/base/bits.hpp"

namespace oi {

// A uniform range has n / (3 S) blocks, and two ends that are S / 4 from a boundary: these balance
// at S = sqrt(2 n / 3), which is taken down to a power of two.
BlockAdder::BlockAdder(std::vector<std::int64_t> values)
    : size_(static_cast<int>(values.size())),
      block_bits_(floor_log2(size_ + 1) / 2),
      values_(std::move(values)),
      addends_((size_ >> block_bits_) + 1) {
  values_.resize(addends_.size() << block_bits_);
}

void BlockAdder::add(int begin, int end, std::int64_t amount) {
  detail::require_range(begin, end, size_);
  const int first = move_to_boundary(begin, amount);
  const int last = move_to_boundary(end, -amount);
  for (int block = first; block < last; ++block) addends_[block] += amount;
}

// Makes up for adding from the nearest block boundary on, and not from the position on. Returns the
// block that starts there.
int BlockAdder::move_to_boundary(int position, std::int64_t amount) {
  const int block = (position + (1 << block_bits_) / 2) >> block_bits_;
  const int boundary = block << block_bits_;
  for (int i = position; i < boundary; ++i) values_[i] += amount;
  for (int i = boundary; i < position; ++i) values_[i] -= amount;
  return block;
}

}  // namespace oi
