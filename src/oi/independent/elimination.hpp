#pragma once
// Sums over the independent sets of a graph of small width, by eliminating its vertices one by one.
// A step multiplies the tables that mention its vertex, sums over that vertex being chosen or not,
// and leaves one table on its remaining neighbours, which from then on count as adjacent.

#include <algorithm>
#include <bit>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "oi/base/bits.hpp"
#include "oi/graph/simple_graph.hpp"

namespace oi {

/// The steps are numbered in their order. A table has an entry for each subset of its step's scope.
struct EliminationPlan {
  static constexpr int kMaxWidth = 24;

  /// The vertex of each step.
  std::vector<int> vertices;
  /// The later steps that its table depends on, in increasing order. The first one uses the table.
  FlatLists<int> scopes;
  /// The places in the scope of its neighbours in the graph itself.
  std::vector<Mask> conflicts;
};

/// Always takes a vertex of least degree. Gives up if the tables would have more than `max_entries`
/// in all, or a scope more than `kMaxWidth` steps. About O(m + n w^2) for scopes of w steps.
[[nodiscard]] std::optional<EliminationPlan> plan_elimination(const SimpleGraph& graph,
                                                              std::int64_t max_entries);

namespace detail {

/// For each subset of `whole`, in increasing order, the rank of its part in `part` among the
/// subsets of that.
void restrict_subsets(Mask whole, Mask part, std::vector<Mask>& ranks);

/// The places of a scope in a step's bucket: 0 for the step itself, and from 1 for its own scope.
[[nodiscard]] Mask places_in_bucket(const EliminationPlan& plan, int step, int earlier);

/// For each step, those whose tables it uses, the smallest scopes first.
[[nodiscard]] FlatLists<int> tables_by_user(const EliminationPlan& plan);

}  // namespace detail

/// The sum over all independent sets of the product of their vertices, in O(entries) operations of
/// an algebra with a type `Value` and these functions:
///   one()                               the product of nothing
///   product(a, b)
///   either(without, with, v, entry)     without + v * with, for the table entry of that number;
///                                       entries are numbered through all tables in order
template <class Algebra>
[[nodiscard]] typename Algebra::Value eliminate(const EliminationPlan& plan, Algebra& algebra) {
  using Table = std::vector<typename Algebra::Value>;
  const FlatLists<int> used_by = detail::tables_by_user(plan);
  std::vector<Table> tables(plan.vertices.size());
  std::vector<Mask> ranks;
  std::vector<Mask> factor_ranks;
  Table product;
  Table wider;
  typename Algebra::Value total = algebra.one();
  std::int64_t entry = 0;
  for (int step = 0; step < std::ssize(tables); ++step) {
    Mask places = 0;
    for (const int earlier : used_by[step]) {
      Table factor = std::move(tables[earlier]);
      const Mask factor_places = detail::places_in_bucket(plan, step, earlier);
      if (places == 0) {
        product = std::move(factor);
      } else {
        detail::restrict_subsets(places | factor_places, places, ranks);
        detail::restrict_subsets(places | factor_places, factor_places, factor_ranks);
        wider.resize(ranks.size());
        for (std::size_t i = 0; i < wider.size(); ++i) {
          wider[i] = algebra.product(product[ranks[i]], factor[factor_ranks[i]]);
        }
        product.swap(wider);
      }
      places |= factor_places;
    }
    if (places == 0) product.assign(2, algebra.one());

    const int width = static_cast<int>(plan.scopes[step].size());
    detail::restrict_subsets(bit(width) - 1, places >> 1, ranks);
    Table& table = tables[step];
    table.resize(ranks.size());
    for (Mask chosen = 0; chosen < table.size(); ++chosen, ++entry) {
      const auto* cases = &product[2 * ranks[chosen]];
      table[chosen] = (chosen & plan.conflicts[step]) != 0
                          ? cases[0]
                          : algebra.either(cases[0], cases[1], plan.vertices[step], entry);
    }
    if (width == 0) total = algebra.product(total, std::exchange(table, {})[0]);
  }
  return total;
}

/// The size of a largest independent set. O(entries).
[[nodiscard]] int independence_number(const EliminationPlan& plan);

/// A heaviest independent set, given a weight for each vertex. O(entries).
[[nodiscard]] std::vector<int> heaviest_independent_set(const EliminationPlan& plan,
                                                        std::span<const std::int64_t> weights);

}  // namespace oi
