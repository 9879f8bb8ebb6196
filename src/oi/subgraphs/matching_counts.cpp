// Tie the vertices in pairs 2i and 2i + 1, with an isolated vertex added if n is odd. A matching
// and the ties together fall into alternating cycles and paths, and those partition the n/2 ties.
#include "oi/subgraphs/matching_counts.hpp"

#include <algorithm>

#include "oi/subsets/set_functions.hpp"
#include "oi/subsets/set_walks.hpp"

namespace oi {
namespace {

// The alternating cycles and paths on each set of ties, found from its highest tie.
template <class Number>
struct Alternating {
  Alternating(const WeightMatrix& weights, Number edge_factor)
      : cycles(ceil_div(weights.vertex_count(), 2)), paths(cycles.element_count()) {
    weights.require_undirected();
    const auto edge = [&](int u, int v) {
      return std::max(u, v) < weights.vertex_count() ? edge_factor * weights(u, v) : Number{};
    };
    for (int top = 0; top < cycles.element_count(); ++top) {
      // A step takes an edge into a new tie, and goes on to the tie's other end.
      const auto walks_from = [&](int start, int exit_count) {
        SetWalks<Number> walks(top, 2, exit_count);
        for (int from = 0; from <= walks.source(); ++from) {
          const int vertex = from == walks.source() ? start : from;
          for (int to = 0; to < 2 * top; ++to) walks.set_step(from, to, edge(vertex, to ^ 1));
          walks.set_step(from, walks.exit(kStop), 1);
          if (exit_count > kClose) {
            walks.set_step(from, walks.exit(kClose), edge(vertex, start ^ 1));
          }
        }
        return walks;
      };
      const auto first_arm = walks_from(2 * top, 2).sum().by_exit;
      cycles.assign_ending(first_arm[kClose]);
      paths.assign_ending(walks_from(2 * top + 1, 1).sum(first_arm[kStop]).by_exit[kStop]);
    }
  }

  // The exits of a walk: it stops anywhere, or takes an edge back to the highest tie.
  static constexpr int kStop = 0;
  static constexpr int kClose = 1;

  BasicSetSeries<Number> cycles;
  BasicSetSeries<Number> paths;
};

}  // namespace

Residue count_matchings(const WeightMatrix& weights, Residue edge_factor) {
  Alternating<Residue> parts(weights, edge_factor);
  return top_of_exp(std::move(parts.cycles) + parts.paths);
}

// A cycle has as many edges as ties, and a path one fewer.
template <class Number>
std::vector<Number> count_matchings_by_size(const WeightMatrix& weights) {
  Alternating<Number> parts(weights, 1);
  parts.cycles = exp(parts.cycles);
  std::vector<Number> counts = project_powers(parts.paths, std::move(parts.cycles));
  std::ranges::reverse(counts);
  counts.resize(weights.vertex_count() / 2 + 1);
  return counts;
}

template std::vector<Residue> count_matchings_by_size(const WeightMatrix&);
template std::vector<std::uint64_t> count_matchings_by_size(const WeightMatrix&);

}  // namespace oi
