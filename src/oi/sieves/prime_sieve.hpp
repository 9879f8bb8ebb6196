#pragma once
// The primes up to a limit n, by a segmented sieve of Eratosthenes: O(n log log n) time, and
// O(sqrt n) memory besides the result. Each function requires 0 <= n <= kMaxSieveLimit.

#include <cstdint>
#include <vector>

namespace oi {

inline constexpr std::int64_t kMaxSieveLimit = 1'000'000'000'000;

[[nodiscard]] std::int64_t count_primes(std::int64_t limit);

/// In increasing order.
[[nodiscard]] std::vector<std::int64_t> primes_up_to(std::int64_t limit);

struct PrimeSample {
  std::int64_t count = 0;  ///< of all the primes
  std::vector<std::int64_t> chosen;
};

/// Chooses the primes number first, first + step, ..., where 2 is number 0. Requires first >= 0 and
/// step >= 1, neither above kMaxSieveLimit.
[[nodiscard]] PrimeSample sample_primes(std::int64_t limit, std::int64_t first, std::int64_t step);

/// A number that `count_primes` does not exceed, and is within 26% of it from 17 on. O(1).
[[nodiscard]] std::int64_t prime_count_bound(std::int64_t limit);

}  // namespace oi
