#pragma once

#include <vector>

#include "oi/base/random.hpp"
#include "oi/graph/graph.hpp"

namespace oi {

/// For tests: m uniform edges on n vertices, loops and repeats included.
inline std::vector<Edge> random_edges(Random& random, int n, int m) {
  std::vector<Edge> edges(m);
  for (Edge& edge : edges) edge = {random.below(n), random.below(n)};
  return edges;
}

/// For tests: each pair of different vertices with the given probability.
inline std::vector<Edge> random_pairs(Random& random, int n, double probability) {
  std::vector<Edge> edges;
  for (int u = 0; u < n; ++u) {
    for (int v = 0; v < u; ++v) {
      if (random.chance(probability)) edges.push_back({u, v});
    }
  }
  return edges;
}

/// For tests: at [x][y], whether the arcs lead from x to y, by Warshall's algorithm.
inline std::vector<std::vector<bool>> naive_closure(int n, const std::vector<Edge>& arcs) {
  std::vector reaches(n, std::vector<bool>(n));
  for (int v = 0; v < n; ++v) reaches[v][v] = true;
  for (const auto [from, to] : arcs) reaches[from][to] = true;
  for (int k = 0; k < n; ++k) {
    for (int x = 0; x < n; ++x) {
      for (int y = 0; y < n && reaches[x][k]; ++y) reaches[x][y] = reaches[x][y] || reaches[k][y];
    }
  }
  return reaches;
}

}  // namespace oi
