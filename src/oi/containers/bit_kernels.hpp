#pragma once

#include <cstdint>

#include "oi/containers/bit_rows.hpp"

namespace oi::detail {

/// The vector loops behind bit_rows.hpp and bit_matrix.hpp. Lengths are checked there.
struct BitKernels {
  void (*unite)(BitRow a, const std::uint64_t* b);
  void (*intersect)(BitRow a, const std::uint64_t* b);
  void (*subtract)(BitRow a, const std::uint64_t* b);
  void (*exclusive_or)(BitRow a, const std::uint64_t* b);
  bool (*meet)(ConstBitRow a, const std::uint64_t* b);
  int (*count)(ConstBitRow row);
  /// The matrix has rows as long as the last argument, a whole number of vectors.
  void (*gather_rows)(const std::uint64_t* matrix, ConstBitRow chosen, BitRow target);
  void (*spread_to_rows)(std::uint64_t* matrix, ConstBitRow chosen, ConstBitRow source);
};

}  // namespace oi::detail
