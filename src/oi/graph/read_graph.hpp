#pragma once

#include <vector>

#include "oi/graph/graph.hpp"
#include "oi/io/reader.hpp"

namespace oi {

/// `u v`, two of n vertices that the text numbers from `first`.
[[nodiscard]] inline Edge read_edge(Reader& in, int vertex_count, int first = 1) {
  return {in.index("vertex", vertex_count, first), in.index("vertex", vertex_count, first)};
}

/// `edge_count` of those. Loops and repeats are allowed.
[[nodiscard]] std::vector<Edge> read_edges(Reader& in, int vertex_count, int edge_count,
                                           int first = 1);

/// The same for a simple undirected graph: refuses a loop, and an edge that is given twice in
/// either direction.
[[nodiscard]] std::vector<Edge> read_simple_edges(Reader& in, int vertex_count, int edge_count,
                                                  int first = 1);

struct GraphLimits {
  int max_vertices;
  int max_edges;
};

/// `n m` with n >= 1, then m edges with vertices from 1. Loops and repeats are allowed.
[[nodiscard]] Graph read_graph(Reader& in, GraphLimits limits);
[[nodiscard]] Digraph read_digraph(Reader& in, GraphLimits limits);

}  // namespace oi
