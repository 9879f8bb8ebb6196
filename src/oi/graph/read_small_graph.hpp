#pragma once

#include "oi/graph/small_graph.hpp"
#include "oi/io/reader.hpp"

namespace oi {

/// `n m`, then m arcs `u v` with vertices from 1. Refuses a loop and a repeated arc.
[[nodiscard]] SmallDigraph read_small_digraph(Reader& in, int max_vertices);

}  // namespace oi
