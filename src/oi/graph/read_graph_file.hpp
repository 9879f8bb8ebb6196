#pragma once

#include <cstdint>
#include <vector>

#include "oi/graph/read_graph.hpp"
#include "oi/graph/simple_graph.hpp"

namespace oi {

/// `edge_count` edges `u v`. A repeated edge counts once, and a loop is refused.
[[nodiscard]] SimpleGraph read_simple_graph(Reader& in, int vertex_count, int edge_count,
                                            int first = 1);

struct GraphFileFormat {
  GraphLimits limits;
  /// The number of the first vertex in the plain form.
  int first = 1;
  /// Whether vertices have weights, from 0 to 10^9.
  bool weighted = false;
};

struct GraphFile {
  SimpleGraph graph;
  /// Empty unless the format is weighted.
  std::vector<std::int64_t> weights;
  /// The number that the file gives its first vertex.
  int first;
};

/// A graph with at least one vertex, in any of three forms; a repeated edge counts once.
///  - Plain: `n m`, then the n weights if there are any, then m edges `u v`. A loop is refused.
///  - DIMACS: `p edge n m` or `p col n m`, then edges `e u v` and weights `n v w` (by default 1).
///  - PACE: `p td n m`, then edges `u v`.
/// The last two number the vertices from 1, may have comment lines `c ...` and loops, which are
/// dropped, and may have m, 2m or m/2 edges, as published files do.
[[nodiscard]] GraphFile read_graph_file(Reader& in, const GraphFileFormat& format);

}  // namespace oi
