#include "oi/graph/read_graph.hpp"

#include <algorithm>
#include <utility>

namespace oi {
namespace {

template <class AnyGraph>
AnyGraph read_counts_and_edges(Reader& in, GraphLimits limits) {
  const int n = in.integer("n", 1, limits.max_vertices);
  const int m = in.integer("m", 0, limits.max_edges);
  return {n, read_edges(in, n, m)};
}

}  // namespace

std::vector<Edge> read_edges(Reader& in, int vertex_count, int edge_count, int first) {
  std::vector<Edge> edges;
  edges.reserve(edge_count);
  for (int i = 0; i < edge_count; ++i) edges.push_back(read_edge(in, vertex_count, first));
  return edges;
}

std::vector<Edge> read_simple_edges(Reader& in, int vertex_count, int edge_count, int first) {
  std::vector<Edge> edges = read_edges(in, vertex_count, edge_count, first);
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
  return edges;
}

Graph read_graph(Reader& in, GraphLimits limits) {
  return read_counts_and_edges<Graph>(in, limits);
}

Digraph read_digraph(Reader& in, GraphLimits limits) {
  return read_counts_and_edges<Digraph>(in, limits);
}

}  // namespace oi
