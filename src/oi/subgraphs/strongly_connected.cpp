#include "oi/subgraphs/strongly_connected.hpp"

#include "oi/subgraphs/acyclic.hpp"
#include "oi/subgraphs/induced.hpp"
#include "oi/subsets/set_functions.hpp"

namespace oi {

// Count the subgraphs on T whose strong components have no arcs between them, each with the sign
// (-1)^components: that series is exp(-strong). Every subgraph on a non-empty S has a sink
// component, so choosing a union T of sink components with that sign, and any arcs that leave
// S - T, cancels.
Residue count_strongly_connected_subgraphs(const SmallDigraph& graph) {
  detail::require_a_vertex(graph.vertex_count());
  return -top_of_log(detail::cancelling_series(graph, 2));
}

}  // namespace oi
