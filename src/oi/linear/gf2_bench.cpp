// The product of two random matrices over GF(2), beside both of M4RI's methods.
#include <benchmark/benchmark.h>
#include <m4ri/m4ri.h>

#include "oi/linear/gf2_product.hpp"
#include "oi/linear/gf2_testing.hpp"
#include "oi/simd/benchmark_testing.hpp"

namespace oi {
namespace {

constexpr int kSide = 4096;

void ours(benchmark::State& state) {
  Random random;
  const BitMatrix a = random_bit_matrix(random, kSide, kSide);
  const BitMatrix b = random_bit_matrix(random, kSide, kSide);
  while (state.KeepRunning()) benchmark::DoNotOptimize(gf2_product(a, b));
}

// The last argument 0 lets M4RI choose its own cut-off or table size.
template <auto Multiply>
void m4ri_product(benchmark::State& state) {
  mzd_t* a = mzd_init(kSide, kSide);
  mzd_t* b = mzd_init(kSide, kSide);
  mzd_randomize(a);
  mzd_randomize(b);
  while (state.KeepRunning()) mzd_free(Multiply(nullptr, a, b, 0));
  mzd_free(a);
  mzd_free(b);
}

const bool registered = register_benchmarks({
    {"linear/gf2-product-4096",
     ours,
     {{"M4RI-strassen", m4ri_product<mzd_mul>}, {"M4RI-tables", m4ri_product<mzd_mul_m4rm>}}},
});

}  // namespace
}  // namespace oi
