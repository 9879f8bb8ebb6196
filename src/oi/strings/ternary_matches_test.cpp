#include "oi/strings/ternary_matches.hpp"

#include "oi/base/error_testing.hpp"
#include "oi/base/random.hpp"
#include "oi/simd/target_testing.hpp"

namespace oi {
namespace {

std::string random_digits(Random& random, int length) {
  std::string digits(length, '0');
  for (char& digit : digits) digit = static_cast<char>('0' + random.below(3));
  return digits;
}

TEST(TernaryMatchers, CountLikeALoopForStringsOfDifferentLengths) {
  on_every_target([] {
    Random random;
    for (const int n : {1, 16, 47, 512, 1500}) {
      const std::string a = random_digits(random, n);
      const std::string b = random_digits(random, random.between(1, 2 * n));
      const PackedMatcher packed(a, b);
      const BlockMatcher blocks(a, b, n < 1000 ? 16 : 256);
      for (int round = 0; round < 2000; ++round) {
        const int x = random.between(0, n);
        const int y = random.between(0, static_cast<int>(b.size()));
        const int length = random.between(0, std::min(n - x, static_cast<int>(b.size()) - y));
        int expected = 0;
        for (int i = 0; i < length; ++i) expected += a[x + i] == b[y + i] ? 1 : 0;
        ASSERT_EQ(packed.count(x, y, length), expected);
        ASSERT_EQ(blocks.count(x, y, length), expected);
      }
    }
  });
}

TEST(TernaryMatchers, RefuseOtherDigitsAndMissingSubstrings) {
  EXPECT_EQ(refusal([] { return PackedMatcher("013", "0"); }), "character 2 is not 0, 1 or 2");
  EXPECT_EQ(refusal([] { return BlockMatcher("012", "01", 16).count(0, 1, 2); }),
            "the strings have no 2 digits from 0 and 1");
}

}  // namespace
}  // namespace oi
