#include "oi/graph/graph.hpp"

#include <algorithm>

#include "oi/base/error.hpp"

namespace oi {

void require_edges_within(int vertex_count, std::span<const Edge> edges) {
  require(vertex_count >= 0, "a graph cannot have {} vertices", vertex_count);
  for (const auto [from, to] : edges) {
    require(std::min(from, to) >= 0 && std::max(from, to) < vertex_count,
            "the edge {} {} has an end outside 0..{}", from, to, vertex_count - 1);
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
