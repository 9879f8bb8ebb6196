#include "oi/subgraphs/strongly_connected.hpp"

#include <algorithm>
#include <vector>

#include "oi/subsets/submask_sums.hpp"

namespace oi {
namespace {

// At S: the subgraphs on S whose strong components have no arcs between them, each counted with the
// sign (-1)^components. Every subgraph on a non-empty S has a sink component, so choosing a union T
// of sink components with that sign, and any arcs at all that leave S - T, adds up to 0.
std::vector<Residue> signed_sink_counts(const SmallDigraph& graph) {
  const int n = std::max(graph.vertex_count(), SubmaskSums::kMinElements);
  std::vector<Residue> sinks(bit(n));
  sinks[0] = 1;
  std::vector<int> out_degree(n);
  SubmaskSums sums(2, graph.arc_count());
  for (Mask set = 1; set <= graph.all_vertices(); ++set) {
    for (const int v : SetBits(set)) out_degree[v] = std::popcount(graph.successors(v) & set);
    sinks[set] = -sums.sum(sinks, set, out_degree);
  }
  sinks.resize(bit(graph.vertex_count()));
  return sinks;
}

// The last entry of the logarithm of a set power series g. Taking away the part that holds the
// highest element gives high(g) = high(log g) x low(g), which is solved for high(log g).
Residue top_of_log(std::span<const Residue> g) {
  const std::span low = g.first(g.size() / 2);
  std::vector<Residue> high(g.begin() + std::ssize(low), g.end());
  for (Mask set = 1; set < high.size(); ++set) {
    Uint128 sum = 0;
    for (Mask part = set; part != 0; part = (part - 1) & set) {
      sum += std::uint64_t{low[part].value()} * high[set - part].value();
    }
    high[set] -= static_cast<std::uint64_t>(sum % modulus().value());
  }
  return high.back();
}

}  // namespace

// The signed counts are exp(-strong), as a set of components is a partition of the vertices.
Residue count_strongly_connected_subgraphs(const SmallDigraph& graph) {
  require(graph.vertex_count() > 0, "the graph has no vertex");
  return -top_of_log(signed_sink_counts(graph));
}

}  // namespace oi
