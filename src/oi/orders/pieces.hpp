#pragma once

#include <optional>
#include <span>
#include <vector>

#include "oi/graph/graph.hpp"

namespace oi::detail {

/// A DAG whose arcs each lead to a higher vertex, and are sorted and distinct.
struct Piece {
  int size = 0;
  std::vector<Edge> arcs;
  /// Whether no arc is implied by others.
  bool reduced = false;
};

/// The digraph renumbered so; none if it has a cycle. O(n + m log m).
[[nodiscard]] std::optional<Piece> as_piece(int n, std::span<const Edge> arcs);

/// O(n + m), like the next.
[[nodiscard]] std::vector<Piece> components(const Piece& piece);

/// Cut wherever everything before the cut precedes everything after it.
[[nodiscard]] std::vector<Piece> stages(const Piece& piece);

/// O(n m / w) time, n^2 bits.
void drop_implied_arcs(Piece& piece);

}  // namespace oi::detail
