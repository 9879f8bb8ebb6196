// A non-empty acyclic graph has a sink, so choosing any set of its sinks, with the sign of the
// set's size, adds up to 0.
#include "oi/subgraphs/acyclic.hpp"

#include "oi/subgraphs/induced.hpp"
#include "oi/subsets/set_functions.hpp"
#include "oi/subsets/submask_sums.hpp"

namespace oi {

// The sinks are an independent set, and all their edges have one direction to take.
Residue count_acyclic_orientations(const SmallGraph& graph) {
  return inverse(edge_powers(graph, 0)).top() * Residue(-1).pow(graph.vertex_count());
}

// With e(S) arcs inside S, the rest T has e(S) - e(T) - (the arcs from S - T into S) arcs to the
// sinks, all free. So the counts, divided by (-1)^|S| 2^e(S), cancel with the base 1/2.
Residue count_acyclic_subgraphs(const SmallDigraph& graph) {
  return detail::cancelling_series(graph, Residue(2).inverse()).top() *
         Residue(-1).pow(graph.vertex_count()) * Residue(2).pow(graph.arc_count());
}

SetSeries detail::cancelling_series(const SmallDigraph& graph, Residue base) {
  Buffer<Residue> entries = SubmaskSums::table(graph.vertex_count());
  entries[0] = 1;
  SubmaskSums sums(base, graph.arc_count());
  std::vector<SubmaskSums::Part> vertices(graph.vertex_count());
  for (Mask set = 1; set <= graph.all_vertices(); ++set) {
    std::size_t count = 0;
    for (const int v : SetBits(set)) {
      vertices[count++] = {bit(v), std::popcount(graph.successors(v) & set)};
    }
    entries[set] = -sums.sum(entries, std::span(vertices).first(count));
  }
  return SetSeries(std::vector(entries.begin(), entries.begin() + bit(graph.vertex_count())));
}

}  // namespace oi
