#include "oi/series/power_sums.hpp"

#include <gtest/gtest.h>

#include "oi/base/error_testing.hpp"
#include "oi/modular/spans.hpp"
#include "oi/series/interpolation.hpp"

namespace oi {
namespace {

TEST(PowerSums, AndCompleteSymmetricSumsAreTheirDefinitions) {
  constexpr int kTerms = 50;
  for (const std::uint32_t prime : {101U, kDefaultModulus, kBillionAndSeven}) {
    const ModulusScope scope(prime);
    for (const Quadratic w : {Quadratic{3, -5, 7}, {1, 2, 1}, {0, 4, 9}, {0, 0, 6}, {0, 0, 0}}) {
      Series sums(kTerms);
      Series products = powers(0, kTerms);
      for (int j = 0; j < 120; ++j) {
        ASSERT_EQ(power_sums(w, j, kTerms), sums) << j;
        ASSERT_EQ(complete_symmetric_sums(sums), products) << j;
        const Residue value = (w.a * j + w.b) * j + w.c;
        add_each(sums, powers(value, kTerms));
        for (int k = 1; k < kTerms; ++k) products[k] += value * products[k - 1];
      }
    }
  }
}

TEST(DegreeFromValues, IsThatOfTheHighestPower) {
  Series values(40);
  EXPECT_EQ(degree_from_values(values), -1);
  for (int degree = 0; degree < 40; ++degree) {
    for (int x = 0; x < 40; ++x) values[x] += Residue(x + 3).pow(degree);
    EXPECT_EQ(degree_from_values(values), degree);
  }
}

TEST(Interpolation, NeedsAValueForEachPoint) {
  EXPECT_EQ(refusal([] { return interpolate(Series(2), Series(1)); }), "2 points have 1 values");
}

}  // namespace
}  // namespace oi
