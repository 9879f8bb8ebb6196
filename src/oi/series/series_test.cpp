#include "oi/series/series.hpp"

#include "oi/modular/factorials.hpp"
#include "oi/modular/residue_testing.hpp"
#include "oi/series/interpolation.hpp"
#include "oi/series/online.hpp"
#include "oi/series/transform.hpp"
#include "oi/simd/target_testing.hpp"

namespace oi {
namespace {

// Calls check(f) on every target, for series of many lengths and moduli with the given f[0].
template <class Check>
void for_many_series(int constant, Check check) {
  on_every_target([&] {
    Random random;
    for (const std::uint32_t p : {3U, 641U, kDefaultModulus, kBillionAndSeven}) {
      const ModulusScope scope(p);
      for (const std::uint32_t n : {1, 2, 3, 16, 17, 32, 33, 100, 512, 641, 2049}) {
        if (n > p) continue;
        SCOPED_TRACE(fmt::format("modulus {}, length {}", p, n));
        for (Series f : {random_residues(random, n), Series(n, -1)}) {
          f[0] = constant;
          check(f);
        }
      }
    }
  });
}

TEST(Series, InverseTimesSeriesIsOne) {
  for_many_series(2, [](const Series& f) {
    Series one(f.size());
    one[0] = 1;
    EXPECT_EQ(multiply(inverse(f), f), one);
  });
}

TEST(Series, QuotientTimesDivisorIsTheDividend) {
  for_many_series(2, [](const Series& f) {
    const Series reversed(f.rbegin(), f.rend());
    EXPECT_EQ(multiply(divide(reversed, f), f), reversed);
  });
}

TEST(Series, ExpSolvesItsDifferentialEquationAndLogUndoesIt) {
  for_many_series(0, [](const Series& f) {
    const Series g = exp(f);
    EXPECT_EQ(g[0], 1);
    EXPECT_EQ(derivative(g), multiply(derivative(f), std::span(g).first(g.size() - 1)));
    EXPECT_EQ(log(g), f);
    EXPECT_EQ(integral(derivative(f)), f);
  });
}

TEST(Series, AnOnlineConvolutionCanInvert) {
  for_many_series(1, [](const Series& f) {
    EXPECT_EQ(convolve_online(f, [](std::size_t i, Residue sum) { return i == 0 ? 1 : -sum; }),
              inverse(f));
  });
}

TEST(Series, InterpolationFindsThePolynomial) {
  EXPECT_EQ(interpolate(Series{2, 0, -1, 5}, Series{3, 1, 6, 6 * 6}), (Series{1, -3, 2, 0}));
  EXPECT_THROW(static_cast<void>(interpolate(Series{2, 2}, Series{0, 0})), Error);
}

TEST(Series, EmptySeriesStayEmpty) {
  for (const Series& result : {inverse({}), divide({}, {}), log({}), exp({}), derivative({})}) {
    EXPECT_TRUE(result.empty());
  }
}

TEST(Series, BrokenPreconditionsAreRefused) {
  EXPECT_THROW(static_cast<void>(inverse(Series{0, 1})), Error);
  EXPECT_THROW(static_cast<void>(log(Series{2, 1})), Error);
  EXPECT_THROW(static_cast<void>(exp(Series{1, 1})), Error);
  const ModulusScope scope(3);
  EXPECT_THROW(static_cast<void>(exp(Series{0, 1, 1, 1})), Error);
}

TEST(SeriesLarge, ExpIsRightPastTheLargestTransform) {
  Series x(Transform::kMaxSize + 3);
  x[1] = 1;
  const Factorials factorials(static_cast<int>(x.size()) - 1);
  EXPECT_TRUE(std::ranges::equal(exp(x), factorials.inverses()));
}

}  // namespace
}  // namespace oi
