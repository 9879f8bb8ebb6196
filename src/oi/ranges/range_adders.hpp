#pragma once
// Arrays with `add(begin, end, amount)` and `operator[]`. No sum may overflow.

#include <cstdint>
#include <vector>

#include "oi/base/range.hpp"
#include "oi/containers/fenwick_tree.hpp"

namespace oi {

/// In blocks, each with an addend of its own: O(sqrt n) to add, and O(1) to read.
class BlockAdder {
 public:
  explicit BlockAdder(std::vector<std::int64_t> values);

  [[nodiscard]] int size() const { return size_; }
  void add(int begin, int end, std::int64_t amount);
  [[nodiscard]] std::int64_t operator[](int position) const {
    detail::require_position(position, size_);
    return values_[position] + addends_[position >> block_bits_];
  }

 private:
  int move_to_boundary(int position, std::int64_t amount);

  int size_;
  int block_bits_;
  std::vector<std::int64_t> values_;
  std::vector<std::int64_t> addends_;
};

/// A Fenwick tree over the differences of what has been added: O(log n) each.
class FenwickAdder {
 public:
  explicit FenwickAdder(std::vector<std::int64_t> values)
      : values_(std::move(values)), steps_(size()) {}

  [[nodiscard]] int size() const { return static_cast<int>(values_.size()); }
  void add(int begin, int end, std::int64_t amount) {
    detail::require_range(begin, end, size());
    steps_.add(begin, amount);
    steps_.add(end, -amount);
  }
  [[nodiscard]] std::int64_t operator[](int position) const {
    detail::require_position(position, size());
    return values_[position] + steps_.prefix_sum(position + 1);
  }

 private:
  std::vector<std::int64_t> values_;
  FenwickTree<std::int64_t> steps_;
};

}  // namespace oi
