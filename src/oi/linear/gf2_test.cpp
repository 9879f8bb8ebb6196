#include "oi/base/error_testing.hpp"
#include "oi/linear/gf2_product.hpp"
#include "oi/linear/gf2_testing.hpp"
#include "oi/simd/target_testing.hpp"

namespace oi {
namespace {

TEST(Gf2Product, HasTheParitiesOfTheDotProducts) {
  Random random;
  for (const auto [n, m, k] : std::vector<std::array<int, 3>>{
           {0, 3, 2}, {2, 0, 3}, {1, 1, 1}, {17, 31, 513}, {33, 65, 64}, {5, 600, 1100}}) {
    const BitMatrix a = random_bit_matrix(random, n, m);
    const BitMatrix b = random_bit_matrix(random, m, k);
    BitMatrix expected(n, k);
    for (int i = 0; i < n; ++i) {
      for (int j = 0; j < m; ++j) {
        for (int l = 0; l < k; ++l) {
          if (has_bit(a[i], j) && has_bit(b[j], l)) flip_bit(expected[i], l);
        }
      }
    }
    on_every_target([&] { EXPECT_TRUE(gf2_product(a, b) == expected); });
    EXPECT_TRUE(gf2_product(a, b, Gf2Method::kBitset) == expected);
  }
  EXPECT_EQ(refusal([] { return gf2_product(BitMatrix(1, 2), BitMatrix(3, 4)); }),
            "2 columns do not match 3 rows");
}

}  // namespace
}  // namespace oi
