#include "oi/base/error_testing.hpp"
#include "oi/modular/primes.hpp"
#include "oi/sieves/multiplicative.hpp"
#include "oi/sieves/prime_sieve.hpp"
#include "oi/simd/target_testing.hpp"

namespace oi {
namespace {

TEST(PrimeSieve, AgreesWithThePrimalityTestAtEveryLimit) {
  std::vector<std::int64_t> expected;
  for (int limit = 0; limit <= 70'000; ++limit) {
    if (is_prime(limit)) expected.push_back(limit);
    ASSERT_GE(prime_count_bound(limit), std::ssize(expected));
    if (limit < 1000 || limit % 997 == 0 || limit == 257 * 257) {
      ASSERT_EQ(primes_up_to(limit), expected);
    }
  }
  EXPECT_EQ(refusal([] { return count_primes(-1); }), "the limit -1 is outside 0..10^12");
}

TEST(PrimeSieve, KnowsTheMillionthPrimesAcrossSegments) {
  on_every_target([] {
    const PrimeSample sample = sample_primes(100'000'000, 999'999, 2'000'000);
    EXPECT_EQ(sample.count, 5'761'455);
    EXPECT_EQ(sample.chosen, (std::vector<std::int64_t>{15'485'863, 49'979'687, 86'028'121}));
  });
}

MultiplicativeFunction totient() {
  return {{-1, 1},
          [](std::int64_t p, int exponent) { return Residue(p).pow(exponent - 1) * (p - 1); }};
}

Residue totient_by_trial(std::int64_t n) {
  std::int64_t value = n;
  for (std::int64_t p = 2; p * p <= n; ++p) {
    if (n % p == 0) value -= value / p;
    while (n % p == 0) n /= p;
  }
  return n > 1 ? value - value / n : value;
}

TEST(Multiplicative, ValuesOfAFarRangeAreThoseOfTrialDivision) {
  constexpr std::int64_t kBegin = (std::int64_t{1} << 33) - 50;
  const std::vector<Residue> values = multiplicative_values(totient(), kBegin, kBegin + 100);
  for (int i = 0; i < 100; ++i) EXPECT_EQ(values.at(i), totient_by_trial(kBegin + i));
}

TEST(Multiplicative, BothMethodsSumTheTotient) {
  Residue sum;
  for (int n = 1; n <= 1000; ++n) {
    sum += totient_by_trial(n);
    ASSERT_EQ(multiplicative_sum(totient(), n), sum);
    ASSERT_EQ(multiplicative_sum(totient(), n, SummationMethod::kSieve), sum);
  }
  EXPECT_EQ(multiplicative_sum(totient(), 1'000'000'000), Residue(303'963'551'173'008'414));
}

TEST(PrimeSieve, RefusesAStepOfZero) {
  EXPECT_EQ(refusal([] { return sample_primes(10, 0, 0); }),
            "cannot choose primes from number 0 in steps of 0");
}

}  // namespace
}  // namespace oi
