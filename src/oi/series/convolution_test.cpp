#include "oi/series/convolution.hpp"

#include <algorithm>

#include "oi/base/error_testing.hpp"
#include "oi/modular/residue_testing.hpp"
#include "oi/series/transform.hpp"
#include "oi/simd/target_testing.hpp"

namespace oi {
namespace {

Series naive_product(const Series& a, const Series& b) {
  Series product(a.empty() || b.empty() ? 0 : a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) product[i + j] += a[i] * b[j];
  }
  return product;
}

Residue evaluate(const Series& f, Residue x) {
  Residue value = 0;
  for (std::size_t i = f.size(); i-- > 0;) value = value * x + f[i];
  return value;
}

// Two checks in linear time of a product with the given number of terms. Factors that are all -1
// give the largest sums, and a product known in closed form.
void expect_right_product_of_length(std::size_t length) {
  SCOPED_TRACE(fmt::format("modulus {}, length {}", modulus().value(), length));
  const std::size_t n = (length + 1) / 2;
  const std::size_t m = length + 1 - n;
  const Series counts = convolve(Series(n, -1), Series(m, -1));
  ASSERT_EQ(counts.size(), length);
  std::size_t wrong = 0;
  for (std::size_t i = 0; i < length; ++i) wrong += counts[i] != std::min({i + 1, n, length - i});
  EXPECT_EQ(wrong, 0U);

  Random random(length);
  const Series a = random_residues(random, n);
  const Series b = random_residues(random, m);
  const Residue x = random.next();
  EXPECT_EQ(evaluate(convolve(a, b), x), evaluate(a, x) * evaluate(b, x));
}

TEST(Convolve, AgreesWithTheDefinitionForAnyModulus) {
  on_every_target([] {
    Random random;
    for (const std::uint32_t m : {1U, 2U, 3U, 257U * 257, 641U, 7681U, 469762049U, kDefaultModulus,
                                  kBillionAndSeven, 1073741789U, 1073479681U}) {
      const ModulusScope scope(m);
      for (const int n : {0, 1, 2, 17, 64, 65, 130}) {
        for (const int k : {0, 1, 33, 128, 600}) {
          const Series a = random_residues(random, n);
          const Series b = random_residues(random, k);
          ASSERT_EQ(convolve(a, b), naive_product(a, b)) << m << ": " << n << " by " << k;
          ASSERT_EQ(convolve(Series(n, -1), Series(k, -1)),
                    naive_product(Series(n, -1), Series(k, -1)));
        }
      }
    }
  });
}

// 641 has roots of order 2^7, so with leaves of 4 to 16 terms its own transforms end at 2^9..2^11.
TEST(Convolve, IsRightAroundEveryPowerOfTwo) {
  on_every_target([] {
    for (const std::uint32_t m : {641U, kDefaultModulus, kBillionAndSeven, 1073479681U}) {
      const ModulusScope scope(m);
      for (std::size_t size = 128; size <= 1 << 14; size *= 2) {
        for (const std::size_t length : {size - 1, size, size + 1}) {
          expect_right_product_of_length(length);
        }
      }
    }
  });
}

TEST(Transform, SumsCyclicProducts) {
  on_every_target([] {
    for (const std::uint32_t m : {3U, kDefaultModulus, 1073741789U}) {
      const ModulusScope scope(m);
      const Transform transform(100);
      const Spectrum all = transform.forward(Series(128, -1));
      const std::vector terms(Transform::kMaxTerms, Transform::Term{all, all});
      Series out(5);
      transform.sum_of_products(terms, 123, out);
      EXPECT_EQ(out, Series(5, 128 * Transform::kMaxTerms));
      EXPECT_THROW(transform.product(all, all, 124, out), Error);
      EXPECT_THROW(transform.product(all, Spectrum(), 0, out), Error);
    }
  });
}

TEST(ConvolveLarge, IsRightPastTheRootsOf998244353) {
  for (const std::size_t length : {1 << 23, (1 << 23) + 1}) expect_right_product_of_length(length);
}

TEST(ConvolveLarge, IsRightAroundTheLargestRootOf469762049) {
  const ModulusScope scope(469762049);
  for (const int offset : {-1, 0, 1}) expect_right_product_of_length((1 << 26) + offset);
}

TEST(ConvolveLarge, BorrowedPrimesHoldTheLargestSums) {
  const ModulusScope scope(1073741789);
  expect_right_product_of_length(Transform::kMaxSize);
}

TEST(Transform, RefusesSizesThatDoNotFit) {
  const Transform transform(32);
  std::vector<Residue> terms(33);
  EXPECT_EQ(refusal([&] { return transform.forward(terms); }),
            "33 coefficients do not fit a transform of 32");
  EXPECT_EQ(refusal([&] { transform.sum_of_products({}, 0, terms); }), "a sum has 1 to 8 products");
  EXPECT_EQ(refusal([] { return Transform(Transform::kMaxSize + 1); }),
            "a transform has at most 33554432 terms, not 33554433");
}

}  // namespace
}  // namespace oi
