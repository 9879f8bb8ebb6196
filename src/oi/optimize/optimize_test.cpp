#include <gtest/gtest.h>

#include <algorithm>

#include "oi/base/error_testing.hpp"
#include "oi/base/random.hpp"
#include "oi/optimize/monotone_decisions.hpp"
#include "oi/optimize/monotone_hull.hpp"

namespace oi {
namespace {

using Matrix = std::vector<std::vector<int>>;
using Optima = std::vector<ColumnOptimum<int>>;

// With the quadrangle inequality, and often with equality in it, so that ties are common.
Matrix random_monge_matrix(Random& random, int rows, int columns) {
  const double density = random.pick(std::array{0.0, 0.02, 0.2, 1.0});
  Matrix matrix(rows, std::vector<int>(columns));
  for (int i = rows - 1; i >= 0; --i) {
    for (int j = 0, in_row = 0; j < columns; ++j) {
      in_row += random.chance(density) ? 1 : 0;
      matrix[i][j] = in_row + (i + 1 < rows ? matrix[i + 1][j] : 0);
    }
  }
  for (int i = 0; i < rows; ++i) {
    const int level = matrix[i][i * columns / rows] + random.below(3);
    for (int& entry : matrix[i]) entry -= level / 2;
  }
  return matrix;
}

TEST(ColumnOptima, AreTheFirstBestRows) {
  Random random;
  for (int round = 0; round < 1000; ++round) {
    const int rows = random.between(1, 30);
    const int columns = random.between(1, 30);
    const Matrix matrix = random_monge_matrix(random, rows, columns);
    const auto entry = [&](int i, int j) { return matrix.at(i).at(j); };
    const std::vector<int> kept = reduce_rows(rows, columns, entry);
    EXPECT_LE(std::ssize(kept), columns);
    const Optima maxima = smawk(
        rows, columns, [&](int i, int j) { return -entry(i, j); }, std::greater());
    Optima expected(columns);
    for (int j = 0; j < columns; ++j) {
      for (int i = 0; i < rows; ++i) {
        if (i == 0 || entry(i, j) < expected[j].value) expected[j] = {i, entry(i, j)};
      }
      EXPECT_TRUE(std::ranges::binary_search(kept, expected[j].row));
      EXPECT_EQ(maxima[j].row, expected[j].row);
    }
    ASSERT_EQ(smawk(rows, columns, entry), expected);
    ASSERT_EQ(monotone_column_optima(rows, columns, entry), expected);
  }
  EXPECT_EQ(refusal([] { return smawk(0, 1, std::plus()); }), "the matrix is 0 by 1");
}

template <class Step>
Optima by_every_decision(int n, int start, Step step) {
  Optima optima(n, {.value = start});
  for (int j = 1; j < n; ++j) {
    for (int i = 0; i < j; ++i) {
      const int value = step(optima[i].value, i, j);
      if (i == 0 || value < optima[j].value) optima[j] = {i, value};
    }
  }
  return optima;
}

TEST(MonotoneDecisions, AgreeWithTheQuadraticProgram) {
  Random random;
  for (int round = 0; round < 2000; ++round) {
    const int n = random.between(1, 50);
    const Matrix costs = random_monge_matrix(random, n, n);
    const int best_length = random.below(12);
    const int stiffness = random.below(3);
    const auto cost = [&](int i, int j) {
      return costs[i][j] + stiffness * (j - i - best_length) * (j - i - best_length);
    };
    const Optima expected =
        by_every_decision(n, 7, [&](int value, int i, int j) { return value / 2 + cost(i, j); });
    const auto step = [&](int value, int i, int j) {
      EXPECT_TRUE(i < j && j < n && value == expected[i].value);
      return value / 2 + cost(i, j);
    };
    ASSERT_EQ(decide_by_queue(n, 7, step), expected);
    ASSERT_EQ(decide_by_smawk(n, 7, step), expected);
    const auto negated = [&](int value, int i, int j) { return -step(-value, i, j); };
    EXPECT_EQ(decide_by_queue(n, -7, negated, std::greater()).back().row, expected.back().row);
    EXPECT_EQ(decide_by_smawk(n, -7, negated, std::greater()).back().row, expected.back().row);
  }
}

TEST(MonotoneDecisions, AgreeWithItByAStackUnderTheOppositeInequality) {
  Random random;
  for (int round = 0; round < 2000; ++round) {
    const int n = random.between(1, 50);
    const Matrix costs = random_monge_matrix(random, n, n);
    const int longest_paid = random.below(12);
    const auto step = [&](int value, int i, int j) {
      EXPECT_LT(i, j);
      return value / 2 + costs.at(i).at(n - 1 - j) + 3 * std::min(j - i, longest_paid);
    };
    const Optima expected = by_every_decision(n, 7, step);
    ASSERT_EQ(decide_by_stack(n, 7, step), expected);
    const auto negated = [&](int value, int i, int j) { return -step(-value, i, j); };
    EXPECT_EQ(decide_by_stack(n, -7, negated, std::greater()).back().row, expected.back().row);
  }
  EXPECT_EQ(refusal([] { return decide_by_stack(0, 0, [](int, int, int) { return 0; }); }),
            "there are 0 states");
}

TEST(MonotoneDecisions, TakeLinearlyManyStepsBySmawk) {
  constexpr int kStates = 20'000;
  for (const std::int64_t best_length : {1, 10, 300, 5000}) {
    int steps = 0;
    const auto step = [&](std::int64_t value, int i, int j) {
      ++steps;
      return value + (j - i - best_length) * (j - i - best_length);
    };
    EXPECT_EQ(decide_by_smawk(kStates, std::int64_t{0}, step)[3 * best_length].value, 0);
    EXPECT_LT(steps, 20 * kStates);
  }
}

template <class Better>
void check_hull(Random& random, int sign, bool rising, std::int64_t scale) {
  MonotoneHull<Better> hull;
  MonotoneHull<Better> whole;  // which no ordered question prunes
  std::vector<typename MonotoneHull<Better>::Line> lines;
  const auto best_of_all = [&](int x) {
    std::int64_t best = lines[0].at(x);
    for (const auto& line : lines) best = std::min(best, line.at(x), Better());
    return best;
  };
  std::int64_t slope = -20;
  for (int x = rising ? -20 : 20; std::ssize(lines) < 40;) {
    slope += random.below(3);
    lines.push_back({sign * slope * scale, random.between(-50, 50) * scale});
    hull.add(lines.back());
    whole.add(lines.back());
    const int anywhere = random.between(-60, 60);
    ASSERT_EQ(whole.best_at(anywhere), best_of_all(anywhere));
    if (random.chance(0.5)) continue;
    x += (rising ? 1 : -1) * random.below(4);
    ASSERT_EQ(hull.best_at(x), best_of_all(x));
    ASSERT_EQ(rising ? hull.best_at_rising(x) : hull.best_at_falling(x), best_of_all(x));
  }
}

TEST(MonotoneHull, GivesTheBestOfAllLines) {
  Random random;
  for (int round = 0; round < 400; ++round) {
    const std::int64_t scale = round % 4 < 2 ? 1 : 100'000'000'000'000;
    check_hull<std::less<>>(random, -1, round % 2 == 0, scale);
    check_hull<std::greater<>>(random, 1, round % 2 == 0, scale);
  }
  MonotoneHull hull;
  EXPECT_EQ(refusal([&] { return hull.best_at(0); }), "the hull has no line");
  hull.add({1, 0});
  EXPECT_EQ(refusal([&] { hull.add({2, 0}); }), "the slope 2 is out of order");
}

}  // namespace
}  // namespace oi
