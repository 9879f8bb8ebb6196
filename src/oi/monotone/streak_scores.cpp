// With s the prefix sums of the costs, the streak [i, j) scores
//     (s[i] + i (i - 1) / 2) + (j (j + 1) / 2 - s[j]) - i j,
// a term for each end and their product. So the best other end is a question to a hull of lines.
#include "oi/monotone/streak_scores.hpp"

#include <algorithm>
#include <functional>
#include <limits>

#include "oi/optimize/monotone_hull.hpp"

namespace oi {
namespace {

using Score = std::int64_t;
using Hull = MonotoneHull<std::greater<>>;

constexpr Score kNoScore = std::numeric_limits<Score>::min();

// At j: the best score of the first j items.
std::vector<Score> best_of_prefixes(std::span<const int> costs) {
  std::vector<Score> best(costs.size() + 1);
  Hull starts;
  for (Score i = 0, sum = 0; i < std::ssize(costs); ++i) {
    const Score j = i + 1;
    starts.add({i, best[i] + sum + i * (i - 1) / 2});
    sum += costs[i];
    best[j] = std::max(best[i], starts.best_at_falling(-j) + j * (j + 1) / 2 - sum);
  }
  return best;
}

// For each item, the best of at_start[i] + at_end[j] - i j over the streaks [i, j) that hold it.
struct Streaks {
  std::vector<Score> at_start;
  std::vector<Score> at_end;
  std::vector<Score> best;
  Hull hull = {};

  // The streaks within [begin, end): those that hold the middle item, then those on either side.
  void cover(int begin, int end) {
    if (begin == end) return;
    const int middle = begin + (end - begin) / 2;
    hull.clear();
    for (int i = begin; i <= middle; ++i) hull.add({i, at_start[i]});
    for (Score j = end, longer = kNoScore; j > middle; --j) {
      longer = std::max(longer, hull.best_at_rising(-j) + at_end[j]);
      best[j - 1] = std::max(best[j - 1], longer);
    }
    hull.clear();
    for (int j = middle + 1; j <= end; ++j) hull.add({j, at_end[j]});
    for (Score i = begin, longer = kNoScore; i < middle; ++i) {
      longer = std::max(longer, hull.best_at_falling(-i) + at_start[i]);
      best[i] = std::max(best[i], longer);
    }
    cover(begin, middle);
    cover(middle + 1, end);
  }
};

}  // namespace

StreakScores::StreakScores(std::span<const int> costs) : scores_(costs.size()) {
  const int n = static_cast<int>(costs.size());
  std::vector<Score> before = best_of_prefixes(costs);
  std::vector<Score> after = best_of_prefixes(std::vector(costs.rbegin(), costs.rend()));
  std::ranges::reverse(after);
  for (int item = 0; item < n; ++item) scores_[item].left_out = before[item] + after[item + 1];

  Streaks streaks = {std::move(before), std::move(after), std::vector(n, kNoScore)};
  for (Score k = 0, sum = 0; k <= n; ++k) {
    streaks.at_start[k] += sum + k * (k - 1) / 2;
    streaks.at_end[k] += k * (k + 1) / 2 - sum;
    if (k < n) sum += costs[k];
  }
  streaks.cover(0, n);
  for (int item = 0; item < n; ++item) scores_[item].taken_free = streaks.best[item] + costs[item];
}

std::int64_t StreakScores::best_with_cost(int item, int cost) const {
  require(0 <= item && item < std::ssize(scores_), "the item {} is outside 0..{}", item,
          std::ssize(scores_) - 1);
  return std::max(scores_[item].left_out, scores_[item].taken_free - cost);
}

}  // namespace oi
