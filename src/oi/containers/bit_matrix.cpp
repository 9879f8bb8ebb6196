#include "oi/containers/bit_matrix.hpp"

#include <algorithm>
#include <array>

#include "oi/base/error.hpp"
#include "oi/containers/bit_kernels.hpp"
#include "oi/simd/target.hpp"

namespace oi {
namespace {

using Tile = std::array<std::uint64_t, 64>;

// Swaps the two off-diagonal quarters of every aligned square of side 2 * Half, for all sides.
template <int Half = 32>
void transpose(Tile& tile) {
  constexpr std::uint64_t kLowHalves = ~std::uint64_t{0} / (bit<std::uint64_t>(Half) + 1);
  for (int first = 0; first < 64; first += 2 * Half) {
    for (int i = first; i < first + Half; ++i) {
      const std::uint64_t differing = (tile[i] >> Half ^ tile[i + Half]) & kLowHalves;
      tile[i] ^= differing << Half;
      tile[i + Half] ^= differing;
    }
  }
  if constexpr (Half > 1) transpose<Half / 2>(tile);
}

const detail::BitKernels& kernels_for(const BitMatrix& matrix, ConstBitRow chosen,
                                      ConstBitRow row) {
  require(row.size() == matrix.words_per_row(), "the row has {} words, expected {}", row.size(),
          matrix.words_per_row());
  require(next_bit(chosen, matrix.row_count()) < 0, "a chosen row is not among the {} rows",
          matrix.row_count());
  return detail::kernels<detail::BitKernels>();
}

}  // namespace

BitMatrix::BitMatrix(int row_count, int column_count)
    : row_count_(row_count), column_count_(column_count) {
  require(row_count >= 0 && column_count >= 0, "a matrix cannot be {} by {}", row_count,
          column_count);
  stride_ = ceil_div<std::size_t>(column_count, 64 * kWordsPerBlock) * kWordsPerBlock;
  words_ = Buffer<std::uint64_t>(row_count * stride_);
  std::ranges::fill(words_, 0);
}

BitMatrix BitMatrix::identity(int n) {
  BitMatrix matrix(n, n);
  for (int i = 0; i < n; ++i) set_bit(matrix[i], i);
  return matrix;
}

BitMatrix& BitMatrix::operator=(const BitMatrix& other) {
  if (this == &other) return *this;
  if (words_.size() != other.words_.size()) words_ = Buffer<std::uint64_t>(other.words_.size());
  std::ranges::copy(other.words_, words_.begin());
  row_count_ = other.row_count_;
  column_count_ = other.column_count_;
  stride_ = other.stride_;
  return *this;
}

void BitMatrix::gather_rows(ConstBitRow chosen, BitRow target) const {
  kernels_for(*this, chosen, target).gather_rows(words_.data(), chosen, target);
}

void BitMatrix::spread_to_rows(ConstBitRow chosen, ConstBitRow source) {
  kernels_for(*this, chosen, source).spread_to_rows(words_.data(), chosen, source);
}

BitMatrix BitMatrix::transposed() const {
  BitMatrix result(column_count_, row_count_);
  for (int top = 0; top < row_count_; top += 64) {
    const int height = std::min(64, row_count_ - top);
    for (int left = 0; left < column_count_; left += 64) {
      Tile tile{};
      for (int i = 0; i < height; ++i) tile[i] = (*this)[top + i][left / 64];
      transpose(tile);
      const int width = std::min(64, column_count_ - left);
      for (int j = 0; j < width; ++j) result[left + j][top / 64] = tile[j];
    }
  }
  return result;
}

bool operator==(const BitMatrix& a, const BitMatrix& b) {
  return a.row_count_ == b.row_count_ && a.column_count_ == b.column_count_ &&
         std::ranges::equal(a.words_, b.words_);
}

void BitVector::clear() { std::ranges::fill(words(), 0); }

}  // namespace oi
