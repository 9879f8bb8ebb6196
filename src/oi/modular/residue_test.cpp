#include "oi/modular/residue.hpp"

#include <gtest/gtest.h>

#include <limits>

#include "oi/base/error_testing.hpp"
#include "oi/base/random.hpp"
#include "oi/modular/crt.hpp"
#include "oi/modular/factorials.hpp"
#include "oi/modular/primes.hpp"

namespace oi {
namespace {

TEST(Residue, AgreesWithTheRemainderOperator) {
  Random random;
  for (const std::uint64_t m : {1U, 2U, 3U, 641U, 1U << 29, kBillionAndSeven, kModulusLimit - 1}) {
    const ModulusScope scope(m);
    for (int round = 0; round < 1000; ++round) {
      const std::uint64_t a = round == 0 ? m - 1 : random.next();
      const std::uint64_t b = round == 0 ? m - 1 : random.next();
      ASSERT_EQ((Residue(a) + b).value(), (a % m + b % m) % m);
      ASSERT_EQ((Residue(a) - b).value(), (a % m + m - b % m) % m);
      ASSERT_EQ((Residue(a) * b).value(), a % m * (b % m) % m);
      ASSERT_EQ(modulus().quotient(a), a / m);
    }
  }
}

TEST(Residue, NegativeIntegersWrapAround) {
  const ModulusScope scope(7);
  EXPECT_EQ(Residue(-1).value(), 6U);
  EXPECT_EQ(Residue(-14).value(), 0U);
  EXPECT_EQ(Residue(std::numeric_limits<std::int64_t>::min()).value(), 6U);
}

TEST(Residue, InverseIsFermatsPowerAndZeroHasNone) {
  const ModulusScope scope(641);
  for (int a = 1; a < 641; ++a) ASSERT_EQ(Residue(a).inverse(), Residue(a).pow(639));
  EXPECT_EQ(refusal([] { return Residue(641).inverse(); }), "0 has no inverse modulo 641");
}

TEST(ModulusScope, RestoresTheOuterModulusAndRefusesABadOne) {
  { const ModulusScope scope(5); }
  EXPECT_THROW(ModulusScope{kModulusLimit}, Error);
  EXPECT_THROW(ModulusScope{0}, Error);
  EXPECT_EQ(modulus().value(), kDefaultModulus);
}

TEST(Primes, AgreeWithTrialDivision) {
  for (std::uint32_t n = 0; n < 20000; ++n) {
    bool prime = n > 1;
    for (std::uint32_t d = 2; d * d <= n; ++d) prime = prime && n % d != 0;
    ASSERT_EQ(is_prime(n), prime) << n;
  }
  EXPECT_FALSE(is_prime(3215031751));  // a strong pseudoprime to the bases 2, 3, 5 and 7
  EXPECT_EQ(previous_prime(UINT32_MAX), 4294967291U);
}

TEST(Factorials, GivePascalsTriangle) {
  const Factorials factorials(600);
  for (int n = 1; n <= 600; n += 13) {
    for (int k = -1; k <= n + 1; ++k) {
      ASSERT_EQ(factorials.binomial(n, k),
                factorials.binomial(n - 1, k) + factorials.binomial(n - 1, k - 1));
    }
  }
  EXPECT_EQ(factorials(10), 3628800);
}

TEST(Factorials, ReachJustBelowTheModulus) {
  const ModulusScope scope(641);
  EXPECT_EQ(Factorials(640)(640), -1);
  EXPECT_EQ(inverses_up_to(640)[2], 321);
  EXPECT_EQ(refusal([] { return Factorials(641); }),
            "the modulus 641 is too small: the method divides by every number up to 641");
}

TEST(ChineseRemainder, RebuildsIntegersUpToTheBound) {
  for (const int bits : {0, 29, 30, 61, 200, 5000}) {
    const std::vector<std::uint32_t> primes = primes_for_bits(bits);
    const Integer x = Integer(1) << bits;
    std::vector<std::uint32_t> remainders(primes.size());
    for (std::size_t i = 0; i < primes.size(); ++i) remainders[i] = Integer(x % primes[i]).get_ui();
    EXPECT_EQ(ChineseRemainder(primes).combine(remainders), x);
  }
  EXPECT_THROW(ChineseRemainder(std::vector{6U, 9U}), Error);
}

TEST(Modular, RefusesWhatDoesNotExist) {
  const std::vector<std::uint32_t> moduli = {5, 7};
  EXPECT_EQ(refusal([&] { return ChineseRemainder(std::span(moduli).first(0)); }),
            "there are no moduli");
  EXPECT_EQ(refusal([&] { return ChineseRemainder(moduli).combine({}); }),
            "there are 0 remainders for 2 moduli");
  EXPECT_EQ(refusal([] { return Factorials(-1); }), "there is no factorial of -1");
  EXPECT_EQ(refusal([] { return previous_prime(2); }), "no prime is below 2");
}

}  // namespace
}  // namespace oi
