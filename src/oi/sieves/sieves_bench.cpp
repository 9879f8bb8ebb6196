// Counting the primes up to 5 * 10^8 by sieving, beside primesieve on one thread.
#include <benchmark/benchmark.h>
#include <primesieve.hpp>

#include "oi/sieves/prime_sieve.hpp"
#include "oi/simd/benchmark_testing.hpp"

namespace oi {
namespace {

constexpr std::int64_t kLimit = 500'000'000;

void ours(benchmark::State& state) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(count_primes(kLimit));
}

void peer(benchmark::State& state) {
  primesieve::set_num_threads(1);
  while (state.KeepRunning()) benchmark::DoNotOptimize(primesieve::count_primes(0, kLimit));
}

const bool registered = register_benchmarks({{"sieves/count-5e8", ours, {{"primesieve", peer}}}});

}  // namespace
}  // namespace oi
