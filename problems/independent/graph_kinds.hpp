#pragma once
// Kinds of graph on n vertices that are hard for one method or another.

#include <algorithm>
#include <set>

#include "graph_files.hpp"

namespace oi::testkit {

inline MakeGraph with_edges_per_vertex(double ratio) {
  return [=](Random& random, int n) {
    return with_random_edges(random, n, {}, static_cast<int>(ratio * n), Kind::kUndirected);
  };
}

inline MakeGraph with_density(double density) {
  return [=](Random& random, int n) { return dense_graph(random, n, density, Kind::kUndirected); };
}

inline Edges any_density(Random& random, int n) {
  return with_density(random.between(5, 95) / 100.0)(random, n);
}

inline Edges no_edges(Random& /*random*/, int /*n*/) { return {}; }

inline Edges one_cycle(Random& /*random*/, int n) { return cycle_graph(n, Kind::kUndirected); }

inline Edges one_path(Random& /*random*/, int n) {
  Edges edges;
  for (int v = 1; v < n; ++v) edges.push_back({v - 1, v});
  return edges;
}

inline Edges triangles(Random& /*random*/, int n) {
  Edges edges;
  for (int v = 0; v + 2 < n; v += 3) {
    edges.insert(edges.end(), {{v, v + 1}, {v, v + 2}, {v + 1, v + 2}});
  }
  return edges;
}

/// Rows of the given width.
inline MakeGraph grid(int width) {
  return [=](Random& /*random*/, int n) {
    Edges edges;
    for (int v = 0; v < n; ++v) {
      if (v % width > 0) edges.push_back({v - 1, v});
      if (v >= width) edges.push_back({v - width, v});
    }
    return edges;
  };
}

/// A cycle and a random matching of chords: every degree is 3, if n is even and at least 4.
inline Edges cubic(Random& random, int n) {
  while (true) {
    Edges edges = one_cycle(random, n);
    const std::vector<int> order = random_permutation(random, n);
    bool simple = true;
    for (int i = 0; n >= 4 && i + 1 < n; i += 2) {
      const int gap = std::abs(order[i] - order[i + 1]);
      simple = simple && gap != 1 && gap != n - 1;
      edges.push_back({order[i], order[i + 1]});
    }
    if (simple) return edges;
  }
}

inline Edges complement(int n, const Edges& edges) {
  std::set<Edge> present;
  for (const auto [u, v] : edges) present.insert({std::min(u, v), std::max(u, v)});
  Edges missing;
  for (int v = 0; v < n; ++v) {
    for (int u = 0; u < v; ++u) {
      if (!present.contains({u, v})) missing.push_back({u, v});
    }
  }
  return missing;
}

/// A graph on `used` vertices, with the others up to n spread over its edges to make them paths.
inline Edges stretched(Random& random, int used, int n, Edges edges) {
  const std::size_t count = edges.size();
  for (int v = used; v < n && count > 0; ++v) {
    const int end = std::exchange(edges[random.below(count)].to, v);
    edges.push_back({v, end});
  }
  return edges;
}

/// Adds a graph with its vertices numbered from `first`.
inline void add_shifted(Edges& edges, const Edges& more, int first) {
  for (const auto [u, v] : more) edges.push_back({u + first, v + first});
}

/// Disjoint graphs of up to `size` vertices.
inline MakeGraph copies(int size, const MakeGraph& make) {
  return [=](Random& random, int n) {
    Edges edges;
    for (int v = 0; v < n; v += size) add_shifted(edges, make(random, std::min(size, n - v)), v);
    return edges;
  };
}

/// Rings of up to `max_ring` vertices, each hung on one of the last `reach` vertices.
inline MakeGraph cactus(int max_ring, int reach) {
  return
      [=](Random& random, int n) { return ring_edges(random_cactus(random, n, max_ring, reach)); };
}

/// Graphs of up to `size` vertices, which all share one vertex, or each one with the one before.
inline MakeGraph glued(int size, const MakeGraph& make, bool at_one_vertex) {
  return [=](Random& random, int n) {
    Edges edges;
    for (int last = 0; last + 1 < n; last += size - 1) {
      const auto name = [&](int v) { return v == 0 && at_one_vertex ? 0 : last + v; };
      for (const auto [u, v] : make(random, std::min(size, n - last))) {
        edges.push_back({name(u), name(v)});
      }
    }
    return edges;
  };
}

}  // namespace oi::testkit
