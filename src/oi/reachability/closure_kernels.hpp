#pragma once

#include <cstdint>
#include <span>

#include "oi/containers/bit_matrix.hpp"

namespace oi::detail {

inline constexpr std::uint64_t kMersennePrime = (std::uint64_t{1} << 61) - 1;

/// The vector loops behind the dynamic closures.
struct ClosureKernels {
  /// a[i] += factor * b[i], for values in [0, 2^61 - 1) modulo that prime.
  void (*add_scaled)(std::span<std::uint64_t> a, const std::uint64_t* b, std::uint64_t factor);
  /// Bit `column` of words[x] becomes bit x of the row, for all 64 * row.size() words.
  void (*write_column)(std::uint64_t* words, int column, ConstBitRow row);
  /// difference = a & ~b, for rows of a `BitMatrix`. Lists its words that are not 0, and returns
  /// how many there are.
  std::size_t (*list_difference)(const std::uint64_t* a, const std::uint64_t* b, BitRow difference,
                                 int* filled);
  /// Makes `pairs` equal to `fresh`, and returns by how much that changes the sum of values[x] ^
  /// values[y] over its ones. There is a value for every bit of a row's words.
  std::int64_t (*update_xor_sum)(BitMatrix& pairs, const BitMatrix& fresh,
                                 const std::uint64_t* values);
};

}  // namespace oi::detail
