#pragma once
// What the solvers of this family share.

#include <vector>

#include "oi/cli/counting.hpp"
#include "oi/containers/union_find.hpp"
#include "oi/graph/read_graph.hpp"
#include "oi/modular/factorials.hpp"
#include "oi/tree/read_tree.hpp"

namespace oi::topo {

/// The bits of a sum over all orders of n vertices, of terms below 2^term_bits.
inline double order_bits(int n, double term_bits = 0) { return log2_factorial(n) + term_bits; }

/// The n - 1 edges of a tree, each from `read_edge()`.
template <class ReadEdge>
std::vector<Edge> read_tree_edges(Reader& in, int n, ReadEdge read_edge) {
  UnionFind joined(n);
  std::vector<Edge> edges(n - 1);
  for (Edge& edge : edges) {
    edge = read_edge();
    in.require(joined.unite(edge.from, edge.to),
               "the graph is not a tree: this edge closes a cycle");
  }
  return edges;
}

/// n weights below the problem's modulus. They stay integers, as the count may use another.
class Weights {
 public:
  static constexpr int kBits = 30;

  Weights(Reader& in, int n, std::string_view field)
      : values_(in.integers(n, field, 0, modulus().value() - 1)) {}
  [[nodiscard]] std::vector<Residue> residues() const { return {values_.begin(), values_.end()}; }

 private:
  std::vector<int> values_;
};

}  // namespace oi::topo
