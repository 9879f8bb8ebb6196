#include "oi/counting/spanning_trees.hpp"

#include <algorithm>
#include <vector>

#include "oi/containers/union_find.hpp"
#include "oi/linear/elimination.hpp"

namespace oi {
namespace {

// With more than n^2 / kDenseShare edges, a sparse matrix is not worth building.
constexpr int kDenseShare = 16;

// Calls add(row, column, value) for the Laplacian without the row and column of one vertex. That
// is one of the highest degree, which takes the most entries with it; the last takes its place.
template <class Add>
void describe_laplacian(int n, std::span<const Edge> edges, Add add) {
  std::vector<int> degrees(n);
  for (const auto [u, v] : edges) {
    ++degrees[u];
    ++degrees[v];
  }
  const int root = std::ranges::max_element(degrees) - degrees.begin();
  const auto place = [&](int v) { return v == n - 1 ? root : v; };
  for (int v = 0; v < n; ++v) {
    if (v != root) add(place(v), place(v), degrees[v]);
  }
  const Residue minus_one = -1;
  for (const auto [u, v] : edges) {
    if (u == root || v == root) continue;
    add(place(u), place(v), minus_one);
    add(place(v), place(u), minus_one);
  }
}

SparseMatrix sparse_laplacian(int n, std::span<const Edge> edges) {
  std::vector<SparseMatrix::Entry> entries;
  entries.reserve(n + 2 * edges.size());
  describe_laplacian(n, edges, [&](int i, int j, Residue x) { entries.push_back({i, j, x}); });
  return {n - 1, entries};
}

}  // namespace

// Kirchhoff's theorem.
Residue count_spanning_trees(int vertex_count, std::span<const Edge> edges,
                             DeterminantOptions options) {
  const int n = vertex_count;
  require(n > 0, "the graph has no vertex");
  require_edges_within(n, edges);
  UnionFind components(n);
  for (std::size_t i = 0; i < edges.size() && components.set_count() > 1; ++i) {
    components.unite(edges[i].from, edges[i].to);
  }
  if (components.set_count() > 1) return 0;
  if (options.method == DeterminantMethod::kWiedemann ||
      std::ssize(edges) * kDenseShare <= std::int64_t{n} * n) {
    return determinant(sparse_laplacian(n, edges), options);
  }
  ResidueMatrix laplacian(n - 1, n - 1);
  describe_laplacian(n, edges, [&](int i, int j, Residue x) { laplacian[i][j] += x; });
  return determinant(std::move(laplacian));
}

}  // namespace oi
