#pragma once

#include "oi/graph/small_graph.hpp"
#include "oi/io/reader.hpp"

namespace oi {

/// `n m`, then m arcs `u v` with vertices from 1. Refuses a loop and a repeated arc.
[[nodiscard]] SmallDigraph read_small_digraph(Reader& in, int max_vertices);

/// `n m`, then m undirected edges `u v` with vertices from 1. Refuses a loop and a repeated edge.
[[nodiscard]] SmallGraph read_small_graph(Reader& in, int max_vertices);

/// n rows of n weights. Refuses a matrix that is not symmetric with a diagonal of zeros.
[[nodiscard]] WeightMatrix read_symmetric_weights(Reader& in, int vertex_count,
                                                  std::uint64_t max_weight);

}  // namespace oi
