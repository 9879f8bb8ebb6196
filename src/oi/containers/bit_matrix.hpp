#pragma once

#include <cstddef>
#include <cstdint>

#include "oi/base/memory.hpp"
#include "oi/containers/bit_rows.hpp"

namespace oi {

/// A matrix of bits. Its rows are aligned, and padded with zeros to whole multiples of 512 bits.
class BitMatrix {
 public:
  static constexpr int kWordsPerBlock = 8;

  BitMatrix() = default;
  /// All zeros.
  BitMatrix(int row_count, int column_count);
  [[nodiscard]] static BitMatrix identity(int n);

  BitMatrix(const BitMatrix& other) { *this = other; }
  /// Reuses the memory of a matrix of the same size.
  BitMatrix& operator=(const BitMatrix& other);
  BitMatrix(BitMatrix&&) noexcept = default;
  BitMatrix& operator=(BitMatrix&&) noexcept = default;

  [[nodiscard]] int row_count() const { return row_count_; }
  [[nodiscard]] int column_count() const { return column_count_; }
  [[nodiscard]] std::size_t words_per_row() const { return stride_; }

  [[nodiscard]] BitRow operator[](int row) { return {words_.data() + row * stride_, stride_}; }
  [[nodiscard]] ConstBitRow operator[](int row) const {
    return {words_.data() + row * stride_, stride_};
  }

  /// target |= each chosen row. The target is as long as a row, and may be one. O(k n / w) for k
  /// chosen rows, with the target held in registers.
  void gather_rows(ConstBitRow chosen, BitRow target) const;

  /// Each chosen row |= source, which is as long as a row, and may be one. O(k n / w); empty
  /// stretches of the source cost nothing. `chosen` must not be one of the rows that change.
  void spread_to_rows(ConstBitRow chosen, ConstBitRow source);

  /// O(rows * columns * log w / w).
  [[nodiscard]] BitMatrix transposed() const;

  friend bool operator==(const BitMatrix& a, const BitMatrix& b);

 private:
  int row_count_ = 0;
  int column_count_ = 0;
  std::size_t stride_ = 0;
  Buffer<std::uint64_t> words_;
};

/// One row that owns its words, as many as a `BitMatrix` row with that many columns has.
class BitVector {
 public:
  BitVector() = default;
  /// All zeros.
  explicit BitVector(int size) : matrix_(1, size) {}

  [[nodiscard]] int size() const { return matrix_.column_count(); }
  [[nodiscard]] BitRow words() { return matrix_[0]; }
  [[nodiscard]] ConstBitRow words() const { return matrix_[0]; }
  operator BitRow() { return words(); }
  operator ConstBitRow() const { return words(); }

  /// Back to all zeros.
  void clear();

 private:
  BitMatrix matrix_;
};

}  // namespace oi
