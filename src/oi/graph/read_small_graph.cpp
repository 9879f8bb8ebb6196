#include "oi/graph/read_small_graph.hpp"

#include "oi/graph/read_graph.hpp"

namespace oi {

SmallDigraph read_small_digraph(Reader& in, int max_vertices) {
  const int n = in.integer("n", 1, max_vertices);
  const int m = in.integer("m", 0, n * (n - 1));
  SmallDigraph graph(n);
  for (int i = 0; i < m; ++i) {
    const int from = in.index("vertex", n);
    const int to = in.index("vertex", n);
    in.require(from != to, "the arc {} {} is a loop", from + 1, to + 1);
    in.require(!graph.has_arc(from, to), "the arc {} {} is given twice", from + 1, to + 1);
    graph.add_arc(from, to);
  }
  return graph;
}

SmallGraph read_small_graph(Reader& in, int max_vertices) {
  const int n = in.integer("n", 1, max_vertices);
  const int m = in.integer("m", 0, n * (n - 1) / 2);
  return {n, read_simple_edges(in, n, m)};
}

WeightMatrix read_symmetric_weights(Reader& in, int vertex_count, std::uint64_t max_weight) {
  WeightMatrix weights(vertex_count);
  for (int u = 0; u < vertex_count; ++u) {
    for (int v = 0; v < vertex_count; ++v) {
      weights(u, v) = in.integer<std::uint64_t>("weight", 0, max_weight);
      in.require(u != v || weights(u, v) == 0, "the diagonal has {}, expected 0", weights(u, v));
      in.require(u <= v || weights(u, v) == weights(v, u),
                 "the matrix is not symmetric: row {} has {} in column {}", v + 1, weights(v, u),
                 u + 1);
    }
  }
  return weights;
}

}  // namespace oi
