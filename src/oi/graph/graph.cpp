#include "oi/graph/graph.hpp"

#include <algorithm>
#include <utility>

namespace oi {

void require_edges_within(int vertex_count, std::span<const Edge> edges) {
  require(vertex_count >= 0, "a graph cannot have {} vertices", vertex_count);
  for (const auto [from, to] : edges) {
    require(std::min(from, to) >= 0 && std::max(from, to) < vertex_count,
            "the edge {} {} has an end outside 0..{}", from, to, vertex_count - 1);
  }
}

void require_simple(int vertex_count, std::span<const Edge> edges, int first) {
  require_edges_within(vertex_count, edges);
  const FlatLists<int> later_ends(vertex_count, [&](auto add) {
    for (const auto [from, to] : edges) add(std::min(from, to), std::max(from, to));
  });
  std::vector<int> last_neighbour(vertex_count, -1);
  for (int u = 0; u < vertex_count; ++u) {
    for (const int v : later_ends[u]) {
      require(u != v, "the edge {} {} is a loop", u + first, v + first);
      require(std::exchange(last_neighbour[v], u) != u, "the edge {} {} is given twice", u + first,
              v + first);
    }
  }
}

Digraph::Digraph(int vertex_count, std::span<const Edge> arcs) {
  require_edges_within(vertex_count, arcs);
  successors_ = FlatLists<int>(vertex_count, [&](auto add) {
    for (const auto [from, to] : arcs) add(from, to);
  });
}

Digraph Digraph::reversed() const {
  Digraph result;
  result.successors_ = FlatLists<int>(vertex_count(), [&](auto add) {
    for (int from = 0; from < vertex_count(); ++from) {
      for (const int to : successors(from)) add(to, from);
    }
  });
  return result;
}

Graph::Graph(int vertex_count, std::span<const Edge> edges) {
  require_edges_within(vertex_count, edges);
  neighbours_ = FlatLists<int>(vertex_count, [&](auto add) {
    for (const auto [from, to] : edges) {
      add(from, to);
      add(to, from);
    }
  });
}

}  // namespace oi
