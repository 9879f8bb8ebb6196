#pragma once

#include <optional>
#include <vector>

#include "oi/graph/graph.hpp"

namespace oi {

/// The strong components of a digraph, numbered in topological order: no arc leads to a lower one.
struct StrongComponents {
  int count = 0;
  std::vector<int> of_vertex;

  /// The vertices of each component. O(n).
  [[nodiscard]] FlatLists<int> members() const { return group_indices(of_vertex, count); }
};

/// O(n + m).
[[nodiscard]] StrongComponents strong_components(const Digraph& graph);

/// The acyclic graph of a digraph's components, without loops or parallel arcs. Each list of
/// successors is in increasing order. O(n + m).
[[nodiscard]] Digraph condensation(const Digraph& graph, const StrongComponents& components);

/// The vertices in an order in which every arc leads forwards; none if there is a cycle or a loop.
/// O(n + m).
[[nodiscard]] std::optional<std::vector<int>> topological_order(const Digraph& graph);

}  // namespace oi
