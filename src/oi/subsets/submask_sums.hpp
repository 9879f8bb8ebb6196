#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "oi/base/bits.hpp"
#include "oi/modular/residue.hpp"

namespace oi {

/// Weighted sums over the subsets of one set, the inner loop of a recurrence that takes O(3^n).
class SubmaskSums {
 public:
  /// Exponents may add up to at most `max_exponent` over a set.
  SubmaskSums(Residue base, int max_exponent);

  /// The sum over all T inside `set` of values[T] * base^(the sum of exponents[v] over v in
  /// set - T). `values` has 2^n entries, n >= kMinElements, and `exponents` n. O(2^|set|).
  [[nodiscard]] Residue sum(std::span<const Residue> values, Mask set,
                            std::span<const int> exponents);

  static constexpr int kMinElements = 4;

 private:
  std::vector<Residue> powers_;
  std::vector<Mask> masks_;  // working memory
  std::vector<int> exponent_sums_;
};

}  // namespace oi
