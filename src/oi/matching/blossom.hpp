#pragma once

#include <cstdint>
#include <vector>

#include "oi/containers/union_find.hpp"
#include "oi/graph/graph.hpp"

namespace oi {

/// A matching, as each vertex's partner or kUnmatched.
using Mates = std::vector<int>;
inline constexpr int kUnmatched = -1;

/// Edmonds' search for augmenting paths in a general graph, which must outlive this object. Each
/// search requires a matching of that graph, and takes O(n + m alpha(n)).
class BlossomSearch {
 public:
  explicit BlossomSearch(const Graph& graph);

  /// Searches from all unmatched vertices at once, and enlarges the matching along the disjoint
  /// paths that it finds. Returns their number, which is 0 only if the matching is maximum.
  int augment(Mates& mates);

  /// Searches a perfect matching from the partner of `removed`, as if that vertex were gone.
  void search_without(Mates mates, int removed);

  /// Whether the last search, if it did not augment, reached v by an alternating path of even
  /// length: that is, whether some maximum matching leaves v out.
  [[nodiscard]] bool is_avoidable(int v) const { return nodes_[v].label == Label::kOuter; }

 private:
  static constexpr int kNone = -1;

  enum class Label : std::uint8_t { kUnreached, kInner, kOuter };
  struct Node {
    Label label = Label::kUnreached;
    bool finished = false;  // at a root: its tree has been used for a path
    int root = kNone;
    int parent = kNone;            // of a vertex that was reached as an inner one
    Edge bridge = {kNone, kNone};  // the edge that turned such a vertex outer
    int base = kNone;              // where this vertex stands for a blossom
    int visit = 0;
  };

  void start(const Mates& mates);
  void add_outer(int v, int root);
  int grow(Mates& mates);
  bool follow(Mates& mates, int u, int v);
  int base_of(int v) { return nodes_[blossoms_.find(v)].base; }
  int common_base(const Mates& mates, int a, int b);
  void shrink_side(const Mates& mates, Edge bridge, int base);
  void rematch(Mates& mates, Edge edge);

  const Graph& graph_;
  std::vector<Node> nodes_;
  UnionFind blossoms_{0};
  std::vector<int> queue_;
  std::vector<Edge> pending_;
  int visits_ = 0;
};

}  // namespace oi
