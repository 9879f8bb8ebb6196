// Count the partitions into pieces, each in a topological order of its own, whose arcs between
// pieces make no cycle; x marks a piece. Choosing any set of sink pieces, each with the factor -x,
// cancels unless nothing is left. The recurrences run on 16 values of x side by side.
#include "oi/subgraphs/reorderable_cuts.hpp"

#include <algorithm>

#include "oi/modular/factorials.hpp"
#include "oi/modular/spans.hpp"
#include "oi/series/interpolation.hpp"
#include "oi/subgraphs/induced.hpp"
#include "oi/subsets/submask_sums.hpp"

namespace oi {
namespace {

// The vertices, each after all its successors; only some of them if there is a cycle.
std::vector<int> sinks_first(const SmallDigraph& graph) {
  std::vector<int> order;
  Mask left = graph.all_vertices();
  for (int round = 0; round < graph.vertex_count(); ++round) {
    for (const int v : SetBits(left)) {
      if ((graph.successors(v) & left) != 0) continue;
      order.push_back(v);
      left -= bit(v);
    }
  }
  return order;
}

SetSeries topological_order_series(const SmallDigraph& graph) {
  SetSeries orders = SetSeries::one(graph.vertex_count());
  for (Mask set = 1; set < orders.size(); ++set) {
    std::uint64_t sum = 0;
    for (const int last : SetBits(set)) {
      sum += (graph.successors(last) & set) == 0 ? orders[set - bit(last)].value() : 0;
    }
    orders[set] = sum;
  }
  return orders;
}

class PartitionCounts {
 public:
  PartitionCounts(const SmallDigraph& graph, std::vector<int> order)
      : graph_(graph),
        order_(std::move(order)),
        neighbours_(graph.vertex_count()),
        orders_(topological_order_series(graph)),
        sets_(orders_.size()) {
    for (const int from : order_) {
      neighbours_[from] |= graph.successors(from);
      for (const int to : SetBits(graph.successors(from))) neighbours_[to] |= bit(from);
    }
  }

  // The count for the whole graph at each of the points. Two tables are indexed by complements, so
  // that T in one table and S - T in another lie a fixed distance apart.
  ResidueRow at(const ResidueRow& points) {
    const Mask all = graph_.all_vertices();
    std::vector<ResidueRow> piece(all + 1);  // by complement: the set as one sink piece
    std::vector<ResidueRow> sinks(all + 1);  // the set as sink pieces with no arcs between them
    std::vector<ResidueRow> partitions(all + 1);  // by complement
    sinks[0].fill(1);
    partitions[all].fill(1);
    for (Mask set = 1; set <= all; ++set) {
      add_scaled(piece[all - set], points, -orders_[set]);
      sinks[set] = dot_rows(sinks, std::span(piece).subspan(all - set), unions_of_components(set));
      subtract_each(partitions[all - set],
                    dot_rows(sinks, std::span(partitions).subspan(all - set), closed_sets(set)));
    }
    return partitions[0];
  }

 private:
  // The unions of the set's connected components, other than that of its lowest vertex.
  std::span<const Mask> unions_of_components(Mask set) {
    std::size_t count = 1;
    Mask left = set - component_within(neighbours_, set, std::countr_zero(set));
    while (left != 0) {
      const Mask component = component_within(neighbours_, left, std::countr_zero(left));
      for (std::size_t i = 0; i < count; ++i) sets_[count + i] = sets_[i] + component;
      count *= 2;
      left -= component;
    }
    return std::span(sets_).first(count);
  }

  // The subsets from which no arc leads to the rest of the set.
  std::span<const Mask> closed_sets(Mask set) {
    std::size_t count = 1;
    for (const int v : order_) {
      if (!has_bit(set, v)) continue;
      const Mask needed = graph_.successors(v) & set;
      const std::size_t known = count;
      if (needed == 0) {  // the same as below, in a loop that is vectorised
        for (std::size_t i = 0; i < known; ++i) sets_[known + i] = sets_[i] + bit(v);
        count *= 2;
        continue;
      }
      for (std::size_t i = 0; i < known; ++i) {
        sets_[count] = sets_[i] + bit(v);
        count += (sets_[i] & needed) == needed ? 1 : 0;
      }
    }
    return std::span(sets_).first(count);
  }

  const SmallDigraph& graph_;
  std::vector<int> order_;
  std::vector<Mask> neighbours_;
  SetSeries orders_;
  std::vector<Mask> sets_;  // working memory, which starts with the empty set
};

}  // namespace

std::vector<Residue> count_reorderable_cuts(const SmallDigraph& graph) {
  const int n = graph.vertex_count();
  detail::require_a_vertex(n);
  const Factorials factorials(n);
  std::vector<Residue> counts(n);
  std::vector<int> order = sinks_first(graph);
  if (std::ssize(order) < n) return counts;

  PartitionCounts partitions(graph, std::move(order));
  std::vector<Residue> values = {0};
  while (std::ssize(values) <= n) {
    ResidueRow points;
    std::ranges::copy(consecutive(values.size(), points.size()), points.begin());
    const ResidueRow row = partitions.at(points);
    values.insert(values.end(), row.begin(), row.end());
  }
  values.resize(n + 1);
  const std::vector<Residue> by_pieces = interpolate(consecutive(0, n + 1), values);
  for (int k = 0; k < n; ++k) counts[k] = by_pieces[k + 1] * factorials(k + 1);
  return counts;
}

}  // namespace oi
