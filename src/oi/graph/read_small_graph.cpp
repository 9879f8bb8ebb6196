#include "oi/graph/read_small_graph.hpp"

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

}  // namespace oi
