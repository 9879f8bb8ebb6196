#pragma once
// Counts of digraphs on labelled vertices, without loops or parallel arcs. Each function returns
// the counts for 0, 1, ..., n vertices in O(n log n), and requires an odd prime modulus above n.

#include <vector>

#include "oi/modular/residue.hpp"

namespace oi {

/// Acyclic digraphs: 1, 1, 3, 25, 543, ...
[[nodiscard]] std::vector<Residue> count_dags(int n);

/// Acyclic digraphs that are connected when directions are ignored: 0, 1, 2, 18, 446, ...
[[nodiscard]] std::vector<Residue> count_connected_dags(int n);

/// Strongly connected digraphs: 0, 1, 1, 18, 1606, ...
[[nodiscard]] std::vector<Residue> count_strongly_connected_digraphs(int n);

struct SourceComponentCounts {
  std::vector<Residue> digraphs;
  /// Summed over those digraphs: the strong components that no arc enters.
  std::vector<Residue> sources;
};

/// The digraphs in which every strong component has a size s with allowed[s]. `allowed` has n + 1
/// entries, of which the first is ignored.
[[nodiscard]] SourceComponentCounts count_source_components(const std::vector<bool>& allowed);

}  // namespace oi
