#include "oi/sieves/prime_sieve.hpp"

#include <algorithm>
#include <cmath>

#include "oi/base/bits.hpp"
#include "oi/base/error.hpp"
#include "oi/sieves/wheel_sieve.hpp"
#include "oi/simd/target.hpp"

namespace oi {

std::int64_t count_primes(std::int64_t limit) {
  return sample_primes(limit, kMaxSieveLimit, 1).count;
}

std::vector<std::int64_t> primes_up_to(std::int64_t limit) {
  return sample_primes(limit, 0, 1).chosen;
}

PrimeSample sample_primes(std::int64_t limit, std::int64_t first, std::int64_t step) {
  require(0 <= limit && limit <= kMaxSieveLimit, "the limit {} is outside 0..10^12", limit);
  require(first >= 0 && step >= 1 && std::max(first, step) <= kMaxSieveLimit,
          "cannot choose primes from number {} in steps of {}", first, step);
  PrimeSample sample;
  if (const std::int64_t bound = prime_count_bound(limit); first < bound) {
    sample.chosen.reserve((bound - first) / step + 2);
  }
  std::int64_t next = first;
  for (const int prime : {2, 3, 5}) {
    if (prime > limit) return sample;
    if (sample.count++ != next) continue;
    sample.chosen.push_back(prime);
    next += step;
  }
  const auto& kernels = detail::kernels<detail::SieveKernels>();
  for (detail::WheelSieve sieve(limit); sieve.advance();) {
    const std::int64_t before = sample.count;
    sample.count += kernels.count(sieve.words());
    if (next >= sample.count) continue;
    const std::int64_t wanted = ceil_div(sample.count - next, step);
    sample.chosen.resize(sample.chosen.size() + wanted);
    kernels.choose(sieve.words().data(), sieve.first_number(), next - before, step,
                   std::span(sample.chosen).last(wanted));
    next += wanted * step;
  }
  return sample;
}

// Rosser and Schoenfeld's bound.
std::int64_t prime_count_bound(std::int64_t limit) {
  return limit < 2 ? 0 : static_cast<std::int64_t>(1.25506 * limit / std::log(limit));
}

}  // namespace oi
