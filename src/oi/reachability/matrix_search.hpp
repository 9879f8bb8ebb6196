#pragma once
// Searches in a digraph that is given as an adjacency matrix.

#include <vector>

#include "oi/containers/bit_matrix.hpp"

namespace oi::detail {

/// The rows that hold a vertex. O(n).
[[nodiscard]] BitVector column_of(const BitMatrix& matrix, int vertex);

/// Depth-first search, in O(n / w) for each vertex that it finds.
class MatrixSearch {
 public:
  explicit MatrixSearch(const BitMatrix& adjacency) : adjacency_(adjacency) {}

  /// Takes out of `unseen` all that `start` reaches inside it, and appends those in postorder.
  void run(int start, BitRow unseen, std::vector<int>& postorder);

 private:
  struct Visit {
    int vertex;
    int word;  // no earlier word of its row has an unseen vertex
  };

  void enter(int vertex, BitRow unseen);

  const BitMatrix& adjacency_;
  std::vector<Visit> path_;
};

/// Makes the stale rows of a closure right, if the others are. O(n / w) for each stale vertex and
/// each arc out of one.
void rebuild_rows(const BitMatrix& successors, const BitMatrix& predecessors, BitVector stale,
                  BitMatrix& closure);

}  // namespace oi::detail
