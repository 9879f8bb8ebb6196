#include <algorithm>

#include "oi/base/error_testing.hpp"
#include "oi/base/random.hpp"
#include "oi/monotone/block_division.hpp"
#include "oi/monotone/knapsack.hpp"
#include "oi/monotone/streak_scores.hpp"
#include "oi/simd/target_testing.hpp"

namespace oi {
namespace {

void expect_plain_table(const std::vector<KnapsackItem>& items, int capacity) {
  std::vector<std::int64_t> table(capacity + 1);
  for (const auto [size, value] : items) {
    for (int c = capacity; c >= size; --c) table[c] = std::max(table[c], table[c - size] + value);
  }
  using enum KnapsackMethod;
  for (const KnapsackMethod method : {kAuto, kSmawk, kDivideAndConquer}) {
    EXPECT_EQ(knapsack_values(items, capacity, method), table);
  }
}

TEST(Knapsack, AgreesWithOneItemAtATime) {
  on_every_target([] {
    Random random;
    for (int round = 0; round < 100; ++round) {
      const int largest = random.between(1, 70);
      const int noise = random.pick(std::array{0, 3, 1'000'000'000});
      std::vector<KnapsackItem> items(random.below(200));
      for (auto& [size, value] : items) {
        size = random.between(1, largest);
        value = size + random.between(-noise, noise);
      }
      expect_plain_table(items, random.below(500));
    }
  });
}

// Each spare unit of capacity turns one more item of 299 into one of 300.
TEST(Knapsack, IsRightWhereTheOptimaOfARowLieApart) {
  std::vector<KnapsackItem> items(500, {299, 2999});
  items.resize(1000, {300, 3000});
  expect_plain_table(items, 90'000);
}

TEST(StreakScores, AreTheBestOfAllChoices) {
  Random random;
  for (int round = 0; round < 500; ++round) {
    const int n = random.between(1, 10);
    std::vector<int> costs(n);
    for (int& cost : costs) cost = random.between(-1, n);
    const StreakScores scores(costs);
    const int item = random.below(n);
    costs[item] = random.between(-1, 2 * n);
    int best = 0;
    for (Mask chosen = 0; chosen < bit(n); ++chosen) {
      int score = 0;
      for (const int i : SetBits(chosen)) score += std::countr_one(chosen >> i) - costs[i];
      best = std::max(best, score);
    }
    ASSERT_EQ(scores.best_with_cost(item, costs[item]), best);
  }
}

int block_cost(const std::vector<Range>& queries, int a, int b) {
  int cost = 0;
  for (const auto [begin, end] : queries) {
    const int inside = std::max(0, std::min(b, end) - std::max(a, begin));
    const int outside = b - a - inside;
    cost += outside == 0 ? 1 : inside == end - begin ? outside : std::min(inside, outside);
  }
  return cost;
}

TEST(BlockDivision, IsTheCheapestAndCostsWhatItSays) {
  Random random;
  for (int round = 0; round < 400; ++round) {
    const int n = random.between(1, 40);
    std::vector<Range> queries(random.below(20));
    for (auto& [begin, end] : queries) {
      begin = random.below(n);
      end = random.between(begin + 1, n);
    }
    std::vector<int> best(n + 1);
    for (int b = 1; b <= n; ++b) {
      best[b] = block_cost(queries, 0, b);
      for (int a = 1; a < b; ++a) best[b] = std::min(best[b], best[a] + block_cost(queries, a, b));
    }
    const auto [cost, cuts] = cheapest_block_division(
        n, queries, round % 2 == 0 ? BlockDivisionMethod::kSmawk : BlockDivisionMethod::kQueue);
    int paid = 0;
    for (std::size_t k = 1; k < cuts.size(); ++k) paid += block_cost(queries, cuts[k - 1], cuts[k]);
    EXPECT_TRUE(cuts.front() == 0 && cuts.back() == n);
    ASSERT_EQ(cost, best[n]);
    ASSERT_EQ(paid, best[n]);
  }
}

TEST(MonotoneProblems, RefuseNumbersOutOfRange) {
  EXPECT_EQ(refusal([] {
              return cheapest_block_division(3, std::array{Range{1, 4}});
            }),
            "[1, 4) is no query on 3 cells");
  EXPECT_TRUE(refusal([] {
                return cheapest_block_division(-1, {});
              }).starts_with("the number of cells, -1, is outside"));
  EXPECT_TRUE(
      refusal([] { return knapsack_values({}, -1); }).starts_with("the capacity -1 is outside"));
  EXPECT_EQ(refusal([] {
              return knapsack_values(std::array{KnapsackItem{0, 1}}, 5);
            }),
            "an item has the size 0");
  EXPECT_EQ(refusal([] {
              return StreakScores(std::array{1, 2}).best_with_cost(2, 1);
            }),
            "the item 2 is outside 0..1");
}

}  // namespace
}  // namespace oi
