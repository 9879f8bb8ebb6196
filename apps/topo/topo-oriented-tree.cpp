#include "input.hpp"
#include "oi/orders/oriented_trees.hpp"

int main(int argc, char** argv) {
  return oi::run_counting_solver(argc, argv, oi::kBillionAndSeven, [](oi::Reader& in) {
    constexpr int kMaxVertices = 250'000;  // in all
    std::vector<std::vector<oi::Edge>> trees(in.integer("T", 1, kMaxVertices));
    int total = 0;
    int largest = 0;
    for (std::vector<oi::Edge>& arcs : trees) {
      const int n = in.integer("n", 1, kMaxVertices);
      in.require((total += n) <= kMaxVertices, "the trees have over {} vertices", kMaxVertices);
      largest = std::max(largest, n);
      arcs = oi::read_tree_edges(in, n, [&] {
        const int i = in.index("vertex", n, 0);
        const bool before = in.letter("sign", "<>") == '<';
        const int j = in.index("vertex", n, 0);
        return before ? oi::Edge{i, j} : oi::Edge{j, i};
      });
    }

    const auto count = [trees] {
      std::vector<oi::Residue> counts(trees.size());
      for (std::size_t i = 0; i < trees.size(); ++i) {
        counts[i] = oi::count_tree_orders(static_cast<int>(trees[i].size()) + 1, trees[i]);
      }
      return counts;
    };
    return oi::Counting{.bits = oi::order_bits(largest), .count = count};
  });
}
