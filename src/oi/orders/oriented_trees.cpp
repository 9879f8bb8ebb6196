#include "oi/orders/oriented_trees.hpp"

#include <algorithm>

#include "oi/modular/factorials.hpp"
#include "oi/orders/hooks.hpp"
#include "oi/orders/size_polynomials.hpp"
#include "oi/series/interpolation.hpp"
#include "oi/series/online.hpp"
#include "oi/tree/rooted_tree.hpp"

namespace oi {
namespace {

class OrientedTree {
 public:
  OrientedTree(int n, std::span<const Edge> arcs)
      : tree_(n, arcs), leads_up_(n), polynomials_(n), orders_(detail::factorial(n)) {
    tree_.require_one_root();
    for (const auto [from, to] : arcs) {
      leads_up_[from] = leads_up_[from] || tree_.parent(from) == to;
    }
  }

  // The sum over all permutations of broken^(the number of arcs that lead backwards).
  [[nodiscard]] Residue weigh(Residue broken) const {
    std::vector<Series> hanging(tree_.vertex_count());
    for (const int v : tree_.bottom_up()) {
      const Series own = hanging[v].empty() ? Series{1} : std::move(hanging[v]);
      if (tree_.parent(v) < 0) return polynomials_.volume(own) * orders_;
      Series passed =
          leads_up_[v] ? polynomials_.across(own, broken, 1) : polynomials_.across(own, 1, broken);
      Series& above = hanging[tree_.parent(v)];
      above = above.empty() ? std::move(passed) : convolve(above, passed);
    }
    return 0;
  }

 private:
  RootedTree tree_;
  std::vector<bool> leads_up_;  // the arc between a vertex and its parent
  detail::SizePolynomials polynomials_;
  Residue orders_;
};

}  // namespace

Residue count_tree_orders(int vertex_count, std::span<const Edge> arcs) {
  return OrientedTree(vertex_count, arcs).weigh(0);
}

// The counts are the coefficients of `weigh`. Reversing a permutation swaps broken and kept arcs,
// so they read the same backwards, and a value at x also gives the one at 1/x.
std::vector<Residue> count_by_broken_arcs(int vertex_count, std::span<const Edge> arcs) {
  const OrientedTree tree(vertex_count, arcs);
  Series points;
  Series values;
  for (Residue x = 1; std::ssize(points) < vertex_count; x += 1) {
    const Residue mirror = x.inverse();
    if (mirror.value() < x.value()) continue;
    points.push_back(x);
    values.push_back(tree.weigh(x));
    if (mirror == x || std::ssize(points) == vertex_count) continue;
    points.push_back(mirror);
    values.push_back(values.back() * mirror.pow(vertex_count - 1));
  }
  return interpolate(points, values);
}

// A fall is "no condition" minus "a rise". The free places cut the permutation into rising runs,
// each with volume 1 / length!. Term i sums the ways to end a run after i numbers; its sign, and
// the last one, leave a -1 for each fall that was taken as a rise.
Residue count_path_orders(const std::vector<bool>& rises) {
  const std::size_t n = rises.size() + 1;
  const Factorials factorials(static_cast<int>(n));
  const Series runs =
      convolve_online(factorials.inverses(), [&](std::size_t i, Residue sum) -> Residue {
        if (i == 0) return 1;
        return i == n ? sum : rises[i - 1] ? 0 : -sum;
      });
  const bool odd_falls = std::count(rises.begin(), rises.end(), false) % 2 == 1;
  return runs[n] * factorials.values()[n] * (odd_falls ? -1 : 1);
}

}  // namespace oi
