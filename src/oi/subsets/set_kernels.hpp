#pragma once

#include <cstddef>

#include "oi/modular/residue.hpp"

namespace oi::detail {

/// The vector loops behind set_series.hpp. Each takes `size` = 2^n >= kMinSize entries.
template <class Number>
struct SetKernels {
  static constexpr std::size_t kMinSize = 16;
  /// `multiply` works in this many times `size` numbers.
  static constexpr std::size_t kScratchFactor = 6;

  /// The subset product, which must not overlap its factors.
  void (*multiply)(const Number* a, const Number* b, Number* product, std::size_t size,
                   Number* scratch);
  void (*zeta)(Number* values, std::size_t size);
  void (*mobius)(Number* values, std::size_t size);
};

}  // namespace oi::detail
