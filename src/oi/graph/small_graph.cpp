#include "oi/graph/small_graph.hpp"

#include <algorithm>

#include "oi/base/error.hpp"

namespace oi {

SmallDigraph::SmallDigraph(int vertex_count) {
  require(vertex_count >= 0 && vertex_count <= kMaxVertices,
          "a small graph has 0..{} vertices, not {}", kMaxVertices, vertex_count);
  successors_.resize(vertex_count);
}

void SmallDigraph::add_arc(int from, int to) {
  require(std::min(from, to) >= 0 && std::max(from, to) < vertex_count() && from != to &&
              !has_arc(from, to),
          "{} -> {} is not a new arc between two of the {} vertices", from, to, vertex_count());
  successors_[from] |= bit(to);
  ++arc_count_;
}

}  // namespace oi
