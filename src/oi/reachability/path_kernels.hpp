#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "oi/base/range.hpp"

namespace oi::detail {

/// The vector loops behind `PathMatrix`, whose entries are below 2^30.
struct PathKernels {
  /// The length of a row is a multiple of this.
  static constexpr std::size_t kStrip = 64;

  /// Lowers each entry (x, y) of the rows to the cost of (x, k) and then (k, y), for each relay k.
  using Relax = void (*)(int* matrix, std::size_t stride, Range rows, Range relays);

  Relax relax_sums;
  Relax relax_bottlenecks;
  /// The sum, with `replacement` for each entry that is `replaced`.
  std::int64_t (*sum)(std::span<const int> entries, int replaced, int replacement);
};

}  // namespace oi::detail
