#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "oi/graph/graph_testing.hpp"
#include "oi/graph/simple_graph.hpp"

namespace oi {

/// For tests: a random graph with about this mean degree.
inline SimpleGraph random_graph(Random& random, int n, double degree) {
  return {n, random_pairs(random, n, degree / n)};
}

/// For tests: the path 0, 1, ..., n - 1.
inline SimpleGraph path_graph(int n) {
  std::vector<Edge> edges;
  for (int v = 1; v < n; ++v) edges.push_back({v - 1, v});
  return {n, edges};
}

/// For tests: whether the vertices are in increasing order, and no two are adjacent.
inline bool is_independent(const SimpleGraph& graph, std::span<const int> set) {
  const auto is_member = [&](int v) { return std::ranges::binary_search(set, v); };
  return std::ranges::adjacent_find(set, std::greater_equal()) == set.end() &&
         std::ranges::none_of(
             set, [&](int v) { return std::ranges::any_of(graph.neighbours(v), is_member); });
}

/// For tests: every independent set.
inline std::vector<std::vector<int>> all_independent_sets(const SimpleGraph& graph) {
  std::vector<std::vector<int>> sets(1);
  for (int v = 0; v < graph.vertex_count(); ++v) {
    for (std::size_t i = sets.size(); i-- > 0;) {
      if (std::ranges::find_first_of(sets[i], graph.neighbours(v)) != sets[i].end()) continue;
      sets.push_back(sets[i]);
      sets.back().push_back(v);
    }
  }
  return sets;
}

}  // namespace oi
