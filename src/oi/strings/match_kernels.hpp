#pragma once

#include <cstdint>

namespace oi::detail {

/// The vector loop behind `PackedMatcher`.
struct MatchKernels {
  /// How many words may be read from the one in which a substring ends.
  static constexpr int kPadding = 10;

  /// Two planes of bits, from the bit `start` on.
  struct Digits {
    const std::uint64_t* low;
    const std::uint64_t* high;
    int start;
  };

  int (*count_mismatches)(Digits a, Digits b, int length);
};

}  // namespace oi::detail
