#include "oi/linear/gf2_product.hpp"

#include <algorithm>

#include "oi/base/error.hpp"
#include "oi/linear/gf2_kernels.hpp"
#include "oi/simd/target.hpp"

namespace oi {
namespace {

constexpr std::size_t kStripe = BitMatrix::kWordsPerBlock;
constexpr int kBand = detail::Gf2Kernels::kBand;

// For each band of columns, the bits of every row, so that a pass reads them in order.
Buffer<std::uint32_t> cut_into_bands(const BitMatrix& a) {
  const std::size_t n = a.row_count();
  const int bands = ceil_div(a.column_count(), kBand);
  Buffer<std::uint32_t> pieces(bands * n);
  constexpr int kRowsAtOnce = 16;  // a cache line of pieces
  for (int top = 0; top < a.row_count(); top += kRowsAtOnce) {
    const int bottom = std::min(top + kRowsAtOnce, a.row_count());
    for (int band = 0; band < bands; ++band) {
      for (int row = top; row < bottom; ++row) {
        pieces[band * n + row] = static_cast<std::uint32_t>(a[row][band / 2] >> band % 2 * kBand);
      }
    }
  }
  return pieces;
}

// One stripe of 512 columns of the product at a time, which stays in the second cache.
void add_by_tables(const BitMatrix& a, const BitMatrix& b, BitMatrix& product) {
  const std::size_t n = a.row_count();
  const Buffer<std::uint32_t> pieces = cut_into_bands(a);
  Buffer<std::uint64_t> sums(n * kStripe);
  Buffer<std::uint64_t> rows(kBand * kStripe);
  for (std::size_t word = 0; word < b.words_per_row(); word += kStripe) {
    std::ranges::fill(sums, 0);
    std::ranges::fill(rows, 0);
    for (int first = 0; first < b.row_count(); first += kBand) {
      for (int i = 0; i < std::min(kBand, b.row_count() - first); ++i) {
        std::copy_n(&b[first + i][word], kStripe, &rows[i * kStripe]);
      }
      detail::kernels<detail::Gf2Kernels>().add_chosen_rows(
          rows.data(), {pieces.data() + first / kBand * n, n}, sums.data());
    }
    for (int i = 0; i < a.row_count(); ++i) {
      std::copy_n(&sums[i * kStripe], kStripe, &product[i][word]);
    }
  }
}

}  // namespace

BitMatrix gf2_product(const BitMatrix& a, const BitMatrix& b, Gf2Method method) {
  require(a.column_count() == b.row_count(), "{} columns do not match {} rows", a.column_count(),
          b.row_count());
  BitMatrix product(a.row_count(), b.column_count());
  if (method == Gf2Method::kFourRussians) {
    add_by_tables(a, b, product);
  } else {
    for (int i = 0; i < a.row_count(); ++i) {
      for_each_bit(a[i], [&](int j) { xor_bits(product[i], b[j]); });
    }
  }
  return product;
}

}  // namespace oi
