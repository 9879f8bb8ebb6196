#pragma once

#include <span>

#include "oi/base/bits.hpp"
#include "oi/modular/residue.hpp"

namespace oi::detail {

/// A set, with the exponent of its weight.
struct WeightedSet {
  Mask set;
  int exponent;
};

struct SubmaskKernels {
  static constexpr std::size_t kRow = 16;
  static constexpr std::size_t kMaxInner = 8;

  /// The sum over o in `outer`, i in `inner` and j < kRow of
  /// values[o.set + i.set + j] * powers[o.exponent + i.exponent] * row_weights[j].
  Residue (*weigh_rows)(const Residue* values, std::span<const WeightedSet> outer,
                        std::span<const WeightedSet> inner, const Residue* powers,
                        const Residue* row_weights);

  /// For each j < kRow, sums[j] is the sum over r in `rows` of a[r stride + j] * b[r stride + j].
  void (*multiply_rows)(const Residue* a, const Residue* b, std::span<const Mask> rows,
                        std::size_t stride, Residue* sums);
};

}  // namespace oi::detail
