#include "oi/graph/read_graph.hpp"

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
  const Column vertex = {"vertex", first, first + vertex_count - 1};
  in.rows(edge_count, {vertex, vertex}, [&](int from, int to) {
    edges.push_back({from - first, to - first});
  });
  return edges;
}

std::vector<Edge> read_simple_edges(Reader& in, int vertex_count, int edge_count, int first) {
  std::vector<Edge> edges = read_edges(in, vertex_count, edge_count, first);
  require_simple(vertex_count, edges, first);
  return edges;
}

Graph read_graph(Reader& in, GraphLimits limits) {
  return read_counts_and_edges<Graph>(in, limits);
}

Digraph read_digraph(Reader& in, GraphLimits limits) {
  return read_counts_and_edges<Digraph>(in, limits);
}

}  // namespace oi
