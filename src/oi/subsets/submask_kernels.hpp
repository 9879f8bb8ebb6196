#pragma once

#include <span>

#include "oi/base/bits.hpp"
#include "oi/modular/residue.hpp"

namespace oi::detail {

struct SubmaskKernels {
  static constexpr std::size_t kRow = 16;

  /// The sum over i and j < kRow of values[rows[i] + j] * powers[exponents[i]] * row_weights[j].
  Residue (*weigh_rows)(const Residue* values, std::span<const Mask> rows, const int* exponents,
                        const Residue* powers, const Residue* row_weights);
};

}  // namespace oi::detail
