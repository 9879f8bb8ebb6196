// The points that agree with y_end in the bits so far are a range at each level, and where y_end
// has a 1, the range's zeros are below it. The range's start depends on y_end alone, so its share
// is worked out beforehand, and a question follows only the range's end.
#include "oi/containers/quadrants.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "oi/base/error.hpp"

namespace oi {

// Calls take(bit, the zeros before the position) where y_end has a 1; and take(bit, 0) elsewhere,
// which is cheaper than a branch.
template <class Take>
void QuadrantCounts::descend(int position, int y_end, Take take) const {
  for (int bit = static_cast<int>(levels_.size()) - 1; bit >= 0; --bit) {
    const int zeros = levels_[bit].zeros_before(position);
    const int if_one = -(y_end >> bit & 1);
    take(bit, zeros & if_one);
    position = zeros + ((levels_[bit].zero_count + position - 2 * zeros) & if_one);
  }
}

// For every y_end, the sum of measure(bit, zeros) over a descent from position 0. Those with equal
// high bits share their steps.
template <class Measure>
std::vector<std::int64_t> QuadrantCounts::descend_from_start(int height, Measure measure) const {
  std::vector<std::int64_t> totals(height + 1);
  std::vector<int> positions(height + 1);
  for (int bit = static_cast<int>(levels_.size()) - 1; bit >= 0; --bit) {
    for (std::int64_t low = 0; low <= height; low += std::int64_t{2} << bit) {
      const int zeros = levels_[bit].zeros_before(positions[low]);
      if (const std::int64_t high = low + (1 << bit); high <= height) {
        totals[high] = totals[low] + measure(bit, zeros);
        positions[high] = levels_[bit].zero_count + positions[low] - zeros;
      }
      positions[low] = zeros;
    }
  }
  return totals;
}

QuadrantCounts::QuadrantCounts(std::span<const GridPoint> points, int width, int height,
                               LevelSums* zero_sums) {
  require(width >= 0 && height >= 0, "the grid is {} by {}", width, height);
  const int n = static_cast<int>(points.size());
  column_starts_.resize(width + 1);
  for (const auto [x, y] : points) {
    require(0 <= x && x < width && 0 <= y && y < height, "({}, {}) is outside the grid", x, y);
    ++column_starts_[x];
  }
  std::partial_sum(column_starts_.begin(), column_starts_.end(), column_starts_.begin());
  std::vector<int> ys(n + 1);  // the last is a spare, so that the loop below passes position n
  for (const auto [x, y] : points) ys[--column_starts_[x]] = y;

  levels_.resize(std::bit_width(static_cast<unsigned>(height)));
  if (zero_sums != nullptr) zero_sums->resize(levels_.size());
  std::vector<int> ones(n + 1);
  for (int bit = static_cast<int>(levels_.size()) - 1; bit >= 0; --bit) {
    Level& level = levels_[bit];
    level.block_zeros.resize(n / 256 + 1);
    level.zeros_in_block.resize(n + 1);
    int zeros = 0;
    for (int i = 0, at_block = 0; i <= n; ++i) {
      if (i % 256 == 0) level.block_zeros[i / 256] = at_block = zeros;
      level.zeros_in_block[i] = zeros - at_block;
      const int y = ys[i];
      ys[zeros] = ones[i - zeros] = y;
      zeros += ~y >> bit & 1;
    }
    zeros = level.zero_count = level.zeros_before(n);
    std::copy_n(ones.begin(), n - zeros, ys.begin() + zeros);
    if (zero_sums != nullptr) {
      (*zero_sums)[bit].resize(zeros + 1);
      std::exclusive_scan(ys.begin(), ys.begin() + zeros + 1, (*zero_sums)[bit].begin(),
                          std::int64_t{0});
    }
  }
  offsets_ = descend_from_start(height, [](int /*bit*/, int zeros) { return zeros; });
}

void QuadrantCounts::require_within(int x_end, int y_end) const {
  require(0 <= x_end && x_end < std::ssize(column_starts_) && 0 <= y_end &&
              y_end < std::ssize(offsets_),
          "the corner ({}, {}) is outside the grid", x_end, y_end);
}

int QuadrantCounts::below(int x_end, int y_end) const {
  require_within(x_end, y_end);
  std::int64_t count = -offsets_[y_end];
  descend(column_starts_[x_end], y_end, [&](int /*bit*/, int zeros) { count += zeros; });
  return static_cast<int>(count);
}

QuadrantSums::QuadrantSums(std::span<const GridPoint> points, int width, int height)
    : counts_(points, width, height, &zero_sums_),
      offsets_(counts_.descend_from_start(
          height, [this](int bit, int zeros) { return zero_sums_[bit][zeros]; })) {}

QuadrantSums::Total QuadrantSums::below(int x_end, int y_end) const {
  counts_.require_within(x_end, y_end);
  Total total = {-counts_.offsets_[y_end], -offsets_[y_end]};
  counts_.descend(counts_.column_starts_[x_end], y_end, [&](int bit, int zeros) {
    total.count += zeros;
    total.y_sum += zero_sums_[bit][zeros];
  });
  return total;
}

}  // namespace oi
