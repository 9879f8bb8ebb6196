// Power series of 2^19 terms modulo 998244353, beside NTL and FLINT.
#include <NTL/lzz_pX.h>
#include <benchmark/benchmark.h>
#include <flint/nmod_poly.h>

#include "oi/modular/residue_testing.hpp"
#include "oi/series/series.hpp"
#include "oi/simd/benchmark_testing.hpp"

namespace oi {
namespace {

constexpr int kTerms = 1 << 19;

Series random_series(int constant) {
  Random random(constant);
  Series f = random_residues(random, kTerms);
  f[0] = constant;
  return f;
}

NTL::zz_pX ntl_series(int constant) {
  NTL::zz_p::UserFFTInit(kDefaultModulus);
  NTL::zz_pX f;
  int i = 0;
  for (const Residue term : random_series(constant)) NTL::SetCoeff(f, i++, term.value());
  return f;
}

std::vector<mp_limb_t> flint_series(int constant) {
  std::vector<mp_limb_t> f;
  for (const Residue term : random_series(constant)) f.push_back(term.value());
  return f;
}

template <Series (*Function)(std::span<const Residue>), int Constant>
void ours(benchmark::State& state) {
  const Series f = random_series(Constant);
  while (state.KeepRunning()) benchmark::DoNotOptimize(Function(f));
}

void our_product(benchmark::State& state) {
  const Series a = random_series(1);
  const Series b = random_series(2);
  while (state.KeepRunning()) benchmark::DoNotOptimize(convolve(a, b));
}

void ntl_product(benchmark::State& state) {
  const NTL::zz_pX a = ntl_series(1);
  const NTL::zz_pX b = ntl_series(2);
  NTL::zz_pX product;
  while (state.KeepRunning()) NTL::mul(product, a, b);
}

void ntl_inverse(benchmark::State& state) {
  const NTL::zz_pX f = ntl_series(1);
  NTL::zz_pX result;
  while (state.KeepRunning()) NTL::InvTrunc(result, f, kTerms);
}

template <auto Function, int Constant>
void flint(benchmark::State& state) {
  const std::vector<mp_limb_t> f = flint_series(Constant);
  std::vector<mp_limb_t> result(kTerms);
  nmod_t m;
  nmod_init(&m, kDefaultModulus);
  while (state.KeepRunning()) Function(result.data(), f.data(), kTerms, kTerms, m);
}

const bool registered = register_benchmarks({
    {"series/product", our_product, {{"NTL", ntl_product}}},
    {"series/inverse", ours<inverse, 1>, {{"NTL", ntl_inverse}}},
    {"series/log", ours<log, 1>, {{"FLINT", flint<_nmod_poly_log_series, 1>}}},
    {"series/exp", ours<exp, 0>, {{"FLINT", flint<_nmod_poly_exp_series, 0>}}},
});

}  // namespace
}  // namespace oi
