#include "oi/subgraphs/almonds.hpp"

#include <algorithm>

#include "oi/subsets/set_functions.hpp"
#include "oi/subsets/set_walks.hpp"

namespace oi {

// Paths are walked backwards, so that the last node is the first vertex after the source. The path
// through u comes after the vertices that are left to the other paths, or to none.
std::vector<Residue> count_almonds(const WeightMatrix& arcs, int source, int target) {
  const int n = arcs.vertex_count();
  require(std::min(source, target) >= 0 && std::max(source, target) < n && source != target,
          "{} and {} are not two of the {} vertices", source, target, n);
  std::vector<int> inner;
  for (int v = 0; v < n; ++v) {
    if (v != source && v != target) inner.push_back(v);
  }
  SetWalks<Residue> paths(n - 2, 1, 1);
  for (int i = 0; i < n - 2; ++i) {
    paths.set_step(paths.source(), i, arcs(inner[i], target));
    for (int j = 0; j < n - 2; ++j) paths.set_step(i, j, arcs(inner[j], inner[i]));
    paths.set_step(i, paths.exit(0), arcs(source, inner[i]));
  }
  const SetSeries others = zeta_transform(exp(paths.sum().by_exit[0]));
  const std::vector<Residue> by_first_vertex = paths.sum(others).by_last_node;

  const Residue direct = Residue(2).pow(arcs(source, target));
  std::vector<Residue> counts(n);
  for (int i = 0; i < n - 2; ++i) {
    counts[inner[i]] = direct * arcs(source, inner[i]) * by_first_vertex[i];
  }
  counts[target] = (direct - 1) * others.top();
  return counts;
}

}  // namespace oi
