// Set power series on 20 elements modulo 998244353, beside the textbook's ranked transform.
#include <benchmark/benchmark.h>

#include "oi/modular/residue_testing.hpp"
#include "oi/simd/benchmark_testing.hpp"
#include "oi/subsets/set_functions.hpp"

namespace oi {
namespace {

constexpr int kElements = 20;
constexpr Mask kSets = bit(kElements);

SetSeries random_series(int constant) {
  Random random(constant);
  SetSeries f(random_residues(random, kSets));
  f[0] = constant;
  return f;
}

// The textbook's way, with a modulus that the compiler knows: a whole table for each rank.
using Ranked = std::vector<std::vector<std::uint32_t>>;

template <bool Inverse>
void transform_each_rank(Ranked& ranked) {
  for (std::vector<std::uint32_t>& f : ranked) {
    for (Mask half = 1; half < kSets; half *= 2) {
      for (Mask first = 0; first < kSets; first += 2 * half) {
        for (Mask set = first; set < first + half; ++set) {
          const std::uint32_t sum = f[set + half] + (Inverse ? kDefaultModulus - f[set] : f[set]);
          f[set + half] = sum >= kDefaultModulus ? sum - kDefaultModulus : sum;
        }
      }
    }
  }
}

Ranked ranked_transform(const SetSeries& f) {
  Ranked ranked(kElements + 1, std::vector<std::uint32_t>(kSets));
  for (Mask set = 0; set < kSets; ++set) ranked[std::popcount(set)][set] = f[set].value();
  transform_each_rank<false>(ranked);
  return ranked;
}

SetSeries textbook_product(const SetSeries& a, const SetSeries& b) {
  const Ranked left = ranked_transform(a);
  const Ranked right = ranked_transform(b);
  Ranked ranked(kElements + 1, std::vector<std::uint32_t>(kSets));
  for (int i = 0; i <= kElements; ++i) {
    for (int j = 0; i + j <= kElements; ++j) {
      for (Mask set = 0; set < kSets; ++set) {
        ranked[i + j][set] =
            (ranked[i + j][set] + std::uint64_t{left[i][set]} * right[j][set]) % kDefaultModulus;
      }
    }
  }
  transform_each_rank<true>(ranked);
  SetSeries product(kElements);
  for (Mask set = 0; set < kSets; ++set) product[set] = ranked[std::popcount(set)][set];
  return product;
}

template <SetSeries (*Multiply)(const SetSeries&, const SetSeries&)>
void product(benchmark::State& state) {
  const SetSeries a = random_series(1);
  const SetSeries b = random_series(2);
  SetSeries result(0);
  while (state.KeepRunning()) result = Multiply(a, b);
  if (result.top() != top_of_product(a, b)) state.SkipWithError("the product is wrong");
}

template <SetSeries (*Function)(const SetSeries&), int Constant>
void ours(benchmark::State& state) {
  const SetSeries f = random_series(Constant);
  while (state.KeepRunning()) benchmark::DoNotOptimize(Function(f));
}

const bool registered = register_benchmarks({
    {"subsets/product", product < operator*<Residue> >, {{"textbook", product<textbook_product>}}},
    {"subsets/exp", ours<exp<Residue>, 0>, {}},
    {"subsets/log", ours<log, 1>, {}},
    {"subsets/inverse", ours<inverse, 1>, {}},
});

}  // namespace
}  // namespace oi
