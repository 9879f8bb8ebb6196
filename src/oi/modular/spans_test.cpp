#include "oi/modular/spans.hpp"

#include "oi/base/error_testing.hpp"
#include "oi/modular/residue_testing.hpp"
#include "oi/simd/target_testing.hpp"

namespace oi {
namespace {

using Values = std::vector<Residue>;

// Calls check(a, b) on every target, for moduli and lengths of all kinds, random and all m - 1.
template <class Check>
void for_many_pairs(std::initializer_list<std::uint32_t> moduli, Check check) {
  on_every_target([&] {
    Random random;
    for (const std::uint32_t m : moduli) {
      const ModulusScope scope(m);
      for (const int n : {0, 1, 7, 16, 65, 127, 128, 300, 1001}) {
        SCOPED_TRACE(fmt::format("modulus {}, length {}", m, n));
        check(random_residues(random, n), random_residues(random, n));
        check(Values(n, -1), Values(n, -1));
      }
    }
  });
}

TEST(Spans, AgreeWithPlainLoopsForAnyModulus) {
  const auto check = [](const Values& a, const Values& b) {
    const Residue factor = -3;
    std::vector<Values> results(6, a);
    add_each(results[0], b);
    subtract_each(results[1], b);
    multiply_each(results[2], b);
    scale(results[3], factor);
    add_scaled(results[4], b, factor);
    prefix_products(results[5]);
    Residue sum = 0;
    Residue product = 1;
    for (std::size_t i = 0; i < a.size(); ++i) {
      const Values expected = {a[i] + b[i],   a[i] - b[i],          a[i] * b[i],
                               a[i] * factor, a[i] + factor * b[i], product *= a[i]};
      for (int k = 0; k < 6; ++k) ASSERT_EQ(results[k][i], expected[k]) << "operation " << k;
      sum += a[i] * b[i];
    }
    EXPECT_EQ(dot(a, b), sum);
  };
  for_many_pairs({1, 2, 3, 1 << 29, (1 << 29) + 1, kDefaultModulus, kModulusLimit - 1}, check);
}

TEST(Spans, InvertEachSkipsZeros) {
  for_many_pairs({3, 641, kBillionAndSeven}, [](const Values& a, const Values& /*b*/) {
    Values inverses = a;
    invert_each(inverses);
    for (std::size_t i = 0; i < a.size(); ++i) {
      ASSERT_EQ(inverses[i], a[i] == 0 ? 0 : a[i].inverse());
    }
  });
}

TEST(Spans, PowersAndConsecutiveValuesWrapAround) {
  const ModulusScope scope(7);
  EXPECT_EQ(powers(3, 7), (Values{1, 3, 2, 6, 4, 5, 1}));
  EXPECT_EQ(consecutive(5, 10), (Values{5, 6, 0, 1, 2, 3, 4, 5, 6, 0}));
}

TEST(Spans, UnequalLengthsAreRefused) {
  Values a(2);
  EXPECT_THROW(add_each(a, Values(3)), Error);
}

TEST(Spans, RefuseToInvertDivisorsOfZero) {
  const ModulusScope scope(9);
  std::vector<Residue> values(100, 3);
  EXPECT_EQ(refusal([&] { invert_each(values); }), "a value has no inverse modulo 9");
}

}  // namespace
}  // namespace oi
