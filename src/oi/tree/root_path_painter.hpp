#pragma once

#include <span>
#include <vector>

#include "oi/base/prefetch.hpp"
#include "oi/tree/rooted_tree.hpp"

namespace oi {

/// A fixed forest whose vertices have colours, painted a whole path to a root at a time.
class RootPathPainter {
 public:
  /// A stretch of one colour. It starts just below the piece before it, or at the root.
  struct Piece {
    int colour;
    int lowest_label;  ///< the label of its lowest vertex
    bool operator==(const Piece&) const = default;
  };

  /// All in one colour. A label is whatever the caller needs to know of a vertex, such as its
  /// number or its depth. O(n).
  RootPathPainter(const RootedTree& tree, std::span<const int> labels, int colour);

  /// A hint that the vertex will be painted a few calls from now.
  void prefetch(int vertex) const { detail::prefetch(&nodes_[positions_[vertex]]); }

  /// Paints the path from the root to a vertex. Returns the maximal pieces that were there, from
  /// the root down; they last until the next call. Amortised O(log n), and so is their number.
  std::span<const Piece> paint(int vertex, int colour);

 private:
  // A stretch of one colour on a heavy path.
  struct Run {
    int colour;
    int end;
  };
  // All that a call needs of a position, side by side.
  struct Node {
    int top;
    int above_top;
    int label;
    Run run;  // if one starts here
  };

  std::vector<int> positions_;
  std::vector<Node> nodes_;
  std::vector<Piece> pieces_;
};

}  // namespace oi
