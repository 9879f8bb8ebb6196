#include "input.hpp"
#include "oi/orders/oriented_trees.hpp"

int main(int argc, char** argv) {
  return oi::run_counting_solver(argc, argv, oi::kDefaultModulus, [](oi::Reader& in) {
    const int n = in.integer("n", 1, 6000);
    const std::vector<oi::Edge> arcs = oi::read_tree_edges(in, n);

    const auto count = [n, arcs] {
      std::vector<oi::Residue> counts = oi::count_by_broken_arcs(n, arcs);
      counts.emplace_back();
      for (int k = 1; k <= n; ++k) counts[k] += counts[k - 1];
      return counts;
    };
    return oi::Counting{.bits = oi::order_bits(n), .count = count, .per_line = {n + 1}};
  });
}
