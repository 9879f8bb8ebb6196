#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "oi/ranges/sparse_table.hpp"

namespace oi {

/// Range minima of an array whose neighbours differ by exactly 1, by the method of Four Russians:
/// O(n) to build, and O(1) each. Blocks of S = (log2 n) / 2 elements have at most sqrt n patterns
/// of ups and downs, so every question inside every pattern is answered beforehand.
class UnitStepMinimum {
 public:
  explicit UnitStepMinimum(std::span<const int> values = {});

  [[nodiscard]] int size() const { return size_; }

  /// The first position of the minimum. Requires a range that is not empty.
  [[nodiscard]] int position(int begin, int end) const;

 private:
  // 2^32 value + position, so that the least is the first minimum.
  using Key = std::int64_t;

  struct Block {
    int first_value;
    int pattern;  // bit i: whether element i + 1 is above element i
  };
  struct Lowest {
    std::int8_t rise;  // from the block's first value
    std::uint8_t place;
  };

  void tabulate_patterns();
  [[nodiscard]] Key lowest_in(int block, int first_place, int last_place) const;

  int size_;
  int block_size_;
  std::vector<Block> blocks_;
  std::vector<Lowest> answers_;  // by pattern, first place and last place
  SparseTable<Key> across_;
};

}  // namespace oi
