// Dense matrices and shortest recurrences modulo 998244353, beside FLINT and NTL.
#include <NTL/lzz_pX.h>
#include <benchmark/benchmark.h>
#include <flint/nmod_mat.h>

#include <algorithm>

#include "oi/linear/berlekamp_massey.hpp"
#include "oi/linear/elimination.hpp"
#include "oi/modular/residue_testing.hpp"
#include "oi/simd/benchmark_testing.hpp"

namespace oi {
namespace {

constexpr int kRows = 1000;

ResidueMatrix random_matrix() {
  Random random;
  ResidueMatrix a(kRows, kRows);
  for (int i = 0; i < kRows; ++i) std::ranges::copy(random_residues(random, kRows), a[i].begin());
  return a;
}

struct FlintMatrix {
  FlintMatrix() {
    nmod_mat_init(entries, kRows, kRows, kDefaultModulus);
    const ResidueMatrix a = random_matrix();
    for (int i = 0; i < kRows; ++i) {
      for (int j = 0; j < kRows; ++j) nmod_mat_entry(entries, i, j) = a[i][j].value();
    }
  }
  FlintMatrix(const FlintMatrix&) = delete;
  FlintMatrix& operator=(const FlintMatrix&) = delete;
  ~FlintMatrix() { nmod_mat_clear(entries); }

  nmod_mat_t entries;
};

void our_determinant(benchmark::State& state) {
  const ResidueMatrix a = random_matrix();
  while (state.KeepRunning()) benchmark::DoNotOptimize(determinant(a));
}

void flint_determinant(benchmark::State& state) {
  const FlintMatrix a;
  while (state.KeepRunning()) benchmark::DoNotOptimize(nmod_mat_det(a.entries));
}

void our_inverse(benchmark::State& state) {
  const ResidueMatrix a = random_matrix();
  while (state.KeepRunning()) benchmark::DoNotOptimize(inverse_matrix(a));
}

void flint_inverse(benchmark::State& state) {
  const FlintMatrix a;
  FlintMatrix result;
  while (state.KeepRunning()) nmod_mat_inv(result.entries, a.entries);
}

template <int Terms>
void our_recurrence(benchmark::State& state) {
  Random random;
  const std::vector<Residue> a = random_residues(random, Terms);
  while (state.KeepRunning()) benchmark::DoNotOptimize(shortest_recurrence(a));
}

template <int Terms>
void ntl_recurrence(benchmark::State& state) {
  NTL::zz_p::UserFFTInit(kDefaultModulus);
  Random random;
  NTL::vec_zz_p a;
  for (const Residue term : random_residues(random, Terms)) a.append(NTL::zz_p(term.value()));
  NTL::zz_pX polynomial;
  while (state.KeepRunning()) NTL::MinPolySeq(polynomial, a, Terms / 2);
}

const bool registered = register_benchmarks({
    {"linear/determinant-1000", our_determinant, {{"FLINT", flint_determinant}}},
    {"linear/inverse-1000", our_inverse, {{"FLINT", flint_inverse}}},
    {"linear/recurrence-10000", our_recurrence<10'000>, {{"NTL", ntl_recurrence<10'000>}}},
    {"linear/recurrence-100000", our_recurrence<100'000>, {{"NTL", ntl_recurrence<100'000>}}},
});

}  // namespace
}  // namespace oi
