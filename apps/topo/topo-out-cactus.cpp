#include "input.hpp"
#include "oi/orders/cacti.hpp"

int main(int argc, char** argv) {
  return oi::run_counting_solver(argc, argv, oi::kDefaultModulus, [](oi::Reader& in) {
    const int n = in.integer("n", 1, 500'000);
    const int m = in.integer("m", n - 1, 2 * (n - 1));
    const int root = in.index("r", n);
    const auto count = [n, root, edges = oi::read_simple_edges(in, n, m)] {
      return oi::count_out_cactus_orders(n, edges, root);
    };
    return oi::Counting{.bits = oi::order_bits(n), .count = count};
  });
}
