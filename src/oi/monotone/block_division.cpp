#include "oi/monotone/block_division.hpp"

#include <algorithm>

#include "oi/containers/quadrants.hpp"
#include "oi/optimize/monotone_decisions.hpp"

namespace oi {
namespace {

using Total = QuadrantSums::Total;

Total operator-(Total a, Total b) { return {a.count - b.count, a.y_sum - b.y_sum}; }

// At p: the number and the sum of those of the queries' begins, or ends, that are below p.
std::vector<Total> totals_below(int n, std::span<const Range> queries, int Range::*side) {
  std::vector<Total> totals(n + 2);
  for (const Range& query : queries) ++totals[query.*side + 1].count;
  for (int p = 0; p <= n; ++p) {
    const std::int64_t count = totals[p + 1].count;
    totals[p + 1] = {totals[p].count + count, totals[p].y_sum + count * p};
  }
  return totals;
}

// The queries that lie within any range, with the sum of their ends.
class Nesting {
 public:
  // If `mirrored`, every position p is read as n - p, which makes the begins the ends.
  Nesting(int n, std::span<const Range> queries, bool mirrored)
      : n_(n), quadrants_(as_points(n, queries, mirrored), n + 1, n + 1) {}

  [[nodiscard]] Total within(int a, int b) const { return quadrants_.below(n_ - a + 1, b + 1); }

 private:
  static std::vector<GridPoint> as_points(int n, std::span<const Range> queries, bool mirrored) {
    std::vector<GridPoint> points;
    points.reserve(queries.size());
    for (const auto [begin, end] : queries) {
      points.push_back(mirrored ? GridPoint{end, n - begin} : GridPoint{n - begin, end});
    }
    return points;
  }

  int n_;
  QuadrantSums quadrants_;
};

// What all queries pay for one block.
class BlockCosts {
 public:
  BlockCosts(int n, std::span<const Range> queries)
      : n_(n),
        begins_(totals_below(n, queries, &Range::begin)),
        ends_(totals_below(n, queries, &Range::end)),
        forwards_(n, queries, false),
        backwards_(n, queries, true) {}

  // Charge each end of a query inside [a, b) its distance to the nearer border. That is right but
  // for the queries that cover the block, and those that lie within one half of it, whose inner end
  // must pay its distance to the farther border.
  [[nodiscard]] std::int64_t of(int a, int b) const {
    const std::int64_t covering =
        begins_[a + 1].count - ends_[b].count + forwards_.within(a + 1, b - 1).count;
    return to_nearer_border(begins_, a, b) + to_nearer_border(ends_, a, b) + covering +
           surcharge(forwards_, a, b) + surcharge(backwards_, n_ - b, n_ - a);
  }

 private:
  static std::int64_t to_nearer_border(const std::vector<Total>& below, int a, int b) {
    const Total lower = below[(a + b) / 2 + 1] - below[a];
    const Total upper = below[b + 1] - below[(a + b) / 2 + 1];
    return lower.y_sum - a * lower.count + b * upper.count - upper.y_sum;
  }

  static std::int64_t surcharge(const Nesting& nesting, int a, int b) {
    const Total in_lower_half = nesting.within(a, (a + b) / 2);
    return (a + b) * in_lower_half.count - 2 * in_lower_half.y_sum;
  }

  int n_;
  std::vector<Total> begins_;
  std::vector<Total> ends_;
  Nesting forwards_;
  Nesting backwards_;
};

}  // namespace

// The cost of a block has the quadrangle inequality.
BlockDivision cheapest_block_division(int n, std::span<const Range> queries,
                                      BlockDivisionMethod method) {
  constexpr int kMaxCells = 1'000'000'000;
  require(0 <= n && n <= kMaxCells, "the number of cells, {}, is outside 0..{}", n, kMaxCells);
  for (const auto [begin, end] : queries) {
    require(0 <= begin && begin < end && end <= n, "[{}, {}) is no query on {} cells", begin, end,
            n);
  }
  const BlockCosts costs(n, queries);
  const auto step = [&](std::int64_t before, int a, int b) { return before + costs.of(a, b); };
  const auto best = method == BlockDivisionMethod::kSmawk
                        ? decide_by_smawk(n + 1, std::int64_t{0}, step)
                        : decide_by_queue(n + 1, std::int64_t{0}, step);
  BlockDivision division = {.cost = best[n].value};
  for (int cut = n; cut >= 0; cut = best[cut].row) division.cuts.push_back(cut);
  std::ranges::reverse(division.cuts);
  return division;
}

}  // namespace oi
