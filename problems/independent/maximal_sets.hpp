#pragma once
// What the testkits on maximal independent sets share.

#include <bitset>

#include "graph_kinds.hpp"
#include "independent_sums.hpp"

namespace oi::testkit {

inline constexpr int kReverseSearchVertices = 28;

inline std::vector<Mask> maximal_sets_by_definition(const Instance& graph) {
  const std::vector<Mask> all = independent_sets(graph);
  std::vector<Mask> maximal;
  for (const Mask set : all) {
    bool grows = false;
    for (const int v : SetBits(bit(graph.n) - 1 - set)) {
      grows = grows || std::ranges::binary_search(all, set | bit(v));
    }
    if (!grows) maximal.push_back(set);
  }
  return maximal;
}

/// Tsukiyama's method: each maximal set of the first v + 1 vertices descends from just one of the
/// first v, the greedy completion of what it has among those.
class ReverseSearch {
 public:
  using Set = std::bitset<256>;

  ReverseSearch(const Instance& graph, std::function<void(const Set&)> visit)
      : neighbours_(graph.n), visit_(std::move(visit)) {
    require(graph.n <= 256, "n is {}, too large for the second method", graph.n);
    for (const auto [u, v] : graph.edges) neighbours_.at(u)[v] = neighbours_.at(v)[u] = true;
  }

  void run(Set set = {}, int v = 0) const {
    for (; v < std::ssize(neighbours_); ++v) {
      if ((set & neighbours_[v]).none()) {
        set[v] = true;
      } else if (const Set kept = set & ~neighbours_[v]; descends(set, kept, v)) {
        run(Set(kept).set(v), v + 1);
      }
    }
    visit_(set);
  }

 private:
  [[nodiscard]] bool descends(const Set& parent, const Set& kept, int v) const {
    Set completion = kept;
    for (int u = 0; u < v; ++u) {
      if (kept[u] || (kept & neighbours_[u]).any()) continue;
      if (!neighbours_[v][u]) return false;
      completion[u] = (completion & neighbours_[u]).none();
      if (completion[u] != parent[u]) return false;
    }
    return true;
  }

  std::vector<Set> neighbours_;
  std::function<void(const Set&)> visit_;
};

/// Vertices 0..n-2 in triangles, and the last one joined to all.
inline Edges triangles_and_hub(Random& random, int n) {
  Edges edges = triangles(random, n - 1);
  for (int v = 0; v + 1 < n; ++v) edges.push_back({v, n - 1});
  return edges;
}

/// `density` is that of the shape "dense".
inline std::vector<Shape> maximal_set_shapes(double density) {
  const auto few_triangles = [](Random& random, int n) {
    return triangles(random, std::min(n, 33));
  };
  return {plain_shape("sparse", with_edges_per_vertex(1.732)),
          plain_shape("dense", with_density(density)),
          plain_shape("triangles", triangles),
          plain_shape("few-triangles", few_triangles),
          plain_shape("hub", triangles_and_hub),
          plain_shape("path", one_path),
          dimacs_shape(any_density),
          pace_shape(any_density)};
}

}  // namespace oi::testkit
