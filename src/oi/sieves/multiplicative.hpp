#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "oi/modular/residue.hpp"

namespace oi {

/// A function with f(1) = 1 and f(a b) = f(a) f(b) for coprime a and b, modulo the current modulus.
struct MultiplicativeFunction {
  /// f(p) as a polynomial in the prime p, from its constant term up.
  std::vector<Residue> at_prime;
  /// f(p^e), for e >= 2.
  std::function<Residue(std::int64_t prime, int exponent)> at_power;
};

/// f(i) for begin <= i < end, by factoring the whole range at once.
/// Requires 1 <= begin <= end <= 10^12. O((length + sqrt end) log log end).
[[nodiscard]] std::vector<Residue> multiplicative_values(const MultiplicativeFunction& f,
                                                         std::int64_t begin, std::int64_t end);

enum class SummationMethod {
  /// About n^(3/4) / log n steps for each term of `at_prime`. Requires a prime modulus above their
  /// number.
  kPrimeSums,
  /// Every value, in segments: O(n log log n).
  kSieve,
};

/// f(1) + ... + f(n). Requires 0 <= n <= 10^12. O(sqrt n) memory.
[[nodiscard]] Residue multiplicative_sum(const MultiplicativeFunction& f, std::int64_t n,
                                         SummationMethod method = SummationMethod::kPrimeSums);

}  // namespace oi
