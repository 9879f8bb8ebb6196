#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace oi {

struct GridPoint {
  int x;
  int y;
};

/// Fixed points of the grid [0, width) x [0, height), which may repeat, with the number of them in
/// any lower left quadrant (a wavelet matrix).
class QuadrantCounts {
 public:
  QuadrantCounts() : QuadrantCounts({}, 0, 0) {}
  /// O(width + height + n log height) time and bytes.
  QuadrantCounts(std::span<const GridPoint> points, int width, int height)
      : QuadrantCounts(points, width, height, nullptr) {}

  /// The points with x < x_end and y < y_end. Requires ends in 0..width and 0..height.
  /// O(log height).
  [[nodiscard]] int below(int x_end, int y_end) const;

 private:
  friend class QuadrantSums;

  // The points start in order of x. Each level moves those with a 0 in one bit of y to the front.
  struct Level {
    // The zeros before position i are block_zeros[i / 256] + zeros_in_block[i]. That is faster than
    // counting bits, for which not every CPU has an instruction.
    std::vector<int> block_zeros;
    std::vector<std::uint8_t> zeros_in_block;
    int zero_count = 0;

    [[nodiscard]] int zeros_before(unsigned i) const {
      return block_zeros[i / 256] + zeros_in_block[i];
    }
  };
  using LevelSums = std::vector<std::vector<std::int64_t>>;

  QuadrantCounts(std::span<const GridPoint> points, int width, int height, LevelSums* zero_sums);
  void require_within(int x_end, int y_end) const;
  template <class Take>
  void descend(int position, int y_end, Take take) const;
  template <class Measure>
  std::vector<std::int64_t> descend_from_start(int height, Measure measure) const;

  std::vector<int> column_starts_;
  std::vector<Level> levels_;          // by bit
  std::vector<std::int64_t> offsets_;  // for each y_end, what a descent from position 0 counts
};

/// The same with the sum of the points' y, in nine times the memory.
class QuadrantSums {
 public:
  struct Total {
    std::int64_t count = 0;
    std::int64_t y_sum = 0;
  };

  QuadrantSums(std::span<const GridPoint> points, int width, int height);

  [[nodiscard]] Total below(int x_end, int y_end) const;

 private:
  QuadrantCounts::LevelSums zero_sums_;  // at each level, the sum of y over the first k zeros
  QuadrantCounts counts_;
  std::vector<std::int64_t> offsets_;
};

}  // namespace oi
