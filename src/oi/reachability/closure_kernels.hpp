#pragma once

#include <cstdint>
#include <span>

#include "oi/containers/bit_rows.hpp"

namespace oi::detail {

inline constexpr std::uint64_t kMersennePrime = (std::uint64_t{1} << 61) - 1;

/// The vector loops behind the dynamic closures.
struct ClosureKernels {
  /// a[i] += factor * b[i], for values in [0, 2^61 - 1) modulo that prime.
  void (*add_scaled)(std::span<std::uint64_t> a, const std::uint64_t* b, std::uint64_t factor);
  /// Bit `column` of words[x] becomes bit x of the row, for all 64 * row.size() words.
  void (*write_column)(std::uint64_t* words, int column, ConstBitRow row);
};

}  // namespace oi::detail
