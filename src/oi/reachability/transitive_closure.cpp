#include "oi/reachability/transitive_closure.hpp"

#include "oi/graph/strong_components.hpp"

namespace oi {

// Components from the sinks backwards. Successors come in topological order, so one that another
// leads to is in the row by its turn, and is skipped.
BitMatrix transitive_closure(const Digraph& graph) {
  const StrongComponents components = strong_components(graph);
  const Digraph condensed = condensation(graph, components);
  const FlatLists<int> members = components.members();
  BitMatrix closure(graph.vertex_count(), graph.vertex_count());
  for (int component = components.count - 1; component >= 0; --component) {
    const BitRow row = closure[members[component].front()];
    for (const int vertex : members[component]) set_bit(row, vertex);
    for (const int successor : condensed.successors(component)) {
      const int vertex = members[successor].front();
      if (!has_bit(row, vertex)) unite_bits(row, closure[vertex]);
    }
    for (const int vertex : members[component].subspan(1)) copy_bits(closure[vertex], row);
  }
  return closure;
}

}  // namespace oi
