#include <numeric>

#include "oi/base/error_testing.hpp"
#include "oi/base/random.hpp"
#include "oi/ranges/range_adders.hpp"
#include "oi/ranges/range_minimum.hpp"
#include "oi/ranges/sorted_blocks.hpp"
#include "oi/ranges/unit_step_minimum.hpp"
#include "oi/simd/target_testing.hpp"

namespace oi {
namespace {

Range random_range(Random& random, int n) {
  const int begin = random.below(n);
  return {begin, random.between(begin + 1, random.chance(0.5) ? n : std::min(n, begin + 40))};
}

TEST(RangeAdders, AgreeWithAPlainArray) {
  Random random;
  for (const int n : {1, 2, 3, 15, 16, 17, 500}) {
    std::vector<std::int64_t> plain(n);
    std::iota(plain.begin(), plain.end(), -5);
    BlockAdder blocks(plain);
    FenwickAdder fenwick(plain);
    for (int step = 0; step < 100; ++step) {
      const auto [begin, end] = random_range(random, n);
      const std::int64_t amount = random.between(INT32_MIN, INT32_MAX);
      blocks.add(begin, end, amount);
      fenwick.add(begin, end, amount);
      for (int i = 0; i < n; ++i) {
        plain[i] += begin <= i && i < end ? amount : 0;
        ASSERT_EQ(blocks[i], plain[i]);
        ASSERT_EQ(fenwick[i], plain[i]);
      }
    }
  }
}

TEST(SortedBlocks, CountLikeAPlainArray) {
  on_every_target([] {
    Random random;
    for (const int n : {1, 255, 256, 257, 1024, 110'000}) {
      std::vector<std::int64_t> plain(n);
      for (std::int64_t& value : plain) value = random.between(-50, 50);
      SortedBlocks blocks(plain);
      for (int step = 0; step < 300; ++step) {
        const Range added = random_range(random, n);
        const int amount = random.between(-9, 9);
        blocks.add(added.begin, added.end, amount);
        for (int i = added.begin; i < added.end; ++i) plain[i] += amount;
        const auto [begin, end] = random_range(random, n);
        const std::int64_t bound = plain[random.below(n)];
        ASSERT_EQ(blocks.count_below(begin, end, bound),
                  std::count_if(plain.begin() + begin, plain.begin() + end,
                                [&](std::int64_t value) { return value < bound; }));
      }
    }
  });
}

TEST(SortedBlocks, AreExactUpToTheirLimitAndRefuseMore) {
  SortedBlocks blocks(std::vector<std::int64_t>(300, -1));
  blocks.add(1, 299, 1 - SortedBlocks::kMaxMagnitude);
  EXPECT_EQ(blocks.count_below(0, 300, INT64_MAX), 300);
  EXPECT_EQ(blocks.count_below(0, 300, 1 - SortedBlocks::kMaxMagnitude), 298);
  EXPECT_EQ(blocks.count_below(0, 300, INT64_MIN), 0);
  EXPECT_EQ(blocks.count_below(300, 300, 0), 0);
  EXPECT_EQ(refusal([&] { blocks.add(0, 1, 1); }), "with 1, the elements might reach 2^52");
}

TEST(RangeMinima, AgreeWithAScanOfAWalk) {
  Random random;
  for (const int n : {1, 2, 31, 32, 33, 64, 100, 5000}) {
    std::vector<int> walk(n);
    for (int i = 1; i < n; ++i) walk[i] = walk[i - 1] + (random.chance(0.5) ? 1 : -1);
    const UnitStepMinimum steps(walk);
    std::vector<Range> ranges(1000);
    std::vector<int> expected;
    for (Range& range : ranges) {
      range = random_range(random, n);
      const auto least = std::min_element(walk.begin() + range.begin, walk.begin() + range.end);
      ASSERT_EQ(steps.position(range.begin, range.end), least - walk.begin());
      expected.push_back(*least);
    }
    std::vector<int> minima(ranges.size());
    find_minima(RangeMinimum(walk), ranges, minima);
    EXPECT_EQ(minima, expected);
    std::ranges::fill(minima, 1);
    find_minima(SparseTable(walk), ranges, minima);
    EXPECT_EQ(minima, expected);
  }
}

TEST(RangeMinima, RefuseAnEmptyRangeAndALargeStep) {
  EXPECT_EQ(refusal([] {
              return RangeMinimum({4, 5}).minimum(1, 1);
            }),
            "[1, 1) is no non-empty range of 2 elements");
  EXPECT_EQ(refusal([] {
              return UnitStepMinimum(std::vector{0, 1, 3});
            }),
            "the elements 1 and 2 do not differ by 1");
}

}  // namespace
}  // namespace oi
