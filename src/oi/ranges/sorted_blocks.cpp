#include "oi/ranges/sorted_blocks.hpp"

#include <algorithm>
#include <cmath>

#include "oi/base/bits.hpp"
#include "oi/ranges/sorted_block_kernels.hpp"
#include "oi/simd/target.hpp"

namespace oi {
namespace {

using Kernels = detail::SortedBlockKernels;

// An addition merges 2 S keys, and a count searches up to n / S blocks. A search was measured
// to cost about as much as merging three keys, so they balance at S = sqrt(3 n / 2).
int block_size_for(int n) {
  const int steps = static_cast<int>(std::lround(std::sqrt(1.5 * n) / Kernels::kBlockStep));
  return std::clamp(steps * Kernels::kBlockStep, Kernels::kBlockStep, Kernels::kPlaces);
}

void require_magnitude(std::int64_t value, std::int64_t allowed) {
  require(-allowed <= value && value <= allowed, "with {}, the elements might reach 2^52", value);
}

}  // namespace

SortedBlocks::SortedBlocks(std::span<const std::int64_t> values)
    : size_(static_cast<int>(values.size())),
      block_size_(block_size_for(size_)),
      addends_(ceil_div(size_, block_size_)),
      keys_(addends_.size() * block_size_),
      group_ends_(keys_.size() / Kernels::kGroup),
      scratch_(Kernels::kScratchSize) {
  for (int i = 0; i < std::ssize(keys_); ++i) {
    const std::int64_t value = i < size_ ? values[i] : 0;
    require_magnitude(value, kMaxMagnitude);
    magnitude_ = std::max(magnitude_, std::abs(value));
    keys_[i] = value * Kernels::kPlaces + i % block_size_;
  }
  for (int block = 0; block < std::ssize(addends_); ++block) {
    std::ranges::sort(std::span(&keys_[block * block_size_], block_size_));
    index_block(block);
  }
}

// Calls part(block, places) for the blocks that the range covers in part, and returns the others.
template <class Part>
Range SortedBlocks::split(int begin, int end, Part part) const {
  detail::require_range(begin, end, size_);
  const int first = begin / block_size_;
  const int last = end / block_size_;
  const Range places = {begin % block_size_, end % block_size_};
  if (first == last) {
    if (begin < end) part(first, places);
    return {0, 0};
  }
  if (places.begin > 0) part(first, Range{places.begin, block_size_});
  if (places.end > 0) part(last, Range{0, places.end});
  return {places.begin > 0 ? first + 1 : first, last};
}

void SortedBlocks::add(int begin, int end, std::int64_t amount) {
  require_magnitude(amount, kMaxMagnitude - magnitude_);
  const auto [first, last] = split(begin, end, [&](int block, Range places) {
    detail::kernels<Kernels>().add_to_part(std::span(&keys_[block * block_size_], block_size_),
                                           places, amount, scratch_.data());
    index_block(block);
  });
  for (int block = first; block < last; ++block) addends_[block] += amount;
  magnitude_ += std::abs(amount);
}

int SortedBlocks::count_below(int begin, int end, std::int64_t bound) const {
  const Kernels& kernels = detail::kernels<Kernels>();
  bound = std::clamp(bound, -kMaxMagnitude, kMaxMagnitude + 1);
  int count = 0;
  const Range whole = split(begin, end, [&](int block, Range places) {
    count += kernels.count_in_part(std::span(&keys_[block * block_size_], block_size_), places,
                                   bound - addends_[block]);
  });
  return count + kernels.count_in_blocks(keys_.data(), group_ends_.data(), addends_.data(),
                                         block_size_, whole, bound);
}

void SortedBlocks::index_block(int block) {
  const int groups = block_size_ / Kernels::kGroup;
  for (int group = block * groups; group < (block + 1) * groups; ++group) {
    group_ends_[group] = keys_[(group + 1) * Kernels::kGroup - 1];
  }
}

}  // namespace oi
