#include "oi/orders/hooks.hpp"

#include <algorithm>

#include "oi/modular/factorials.hpp"
#include "oi/modular/spans.hpp"

namespace oi {
namespace {

Residue product(std::vector<Residue> factors) {
  prefix_products(factors);
  return factors.empty() ? 1 : factors.back();
}

}  // namespace

// Each vertex is the first of its subtree with probability 1 / size, and independently so.
Residue detail::forest_volume(const RootedTree& forest) {
  require_division_up_to(forest.vertex_count());
  const std::vector<int> sizes = forest.subtree_sizes();
  return product({sizes.begin(), sizes.end()}).inverse();
}

Residue detail::factorial(int n) { return product(consecutive(1, n)); }

Residue count_forest_orders(const RootedTree& forest) {
  return detail::forest_volume(forest) * detail::factorial(forest.vertex_count());
}

}  // namespace oi
