#include "input.hpp"
#include "oi/orders/cacti.hpp"

int main(int argc, char** argv) {
  return oi::run_counting_solver(argc, argv, oi::kDefaultModulus, [](oi::Reader& in) {
    const int n = in.integer("n", 1, 5000);
    const int m = in.integer("m", n - 1, 2 * (n - 1));
    const auto count = [n, arcs = oi::read_simple_edges(in, n, m)] {
      return oi::count_cactus_orders(n, arcs);
    };
    return oi::Counting{.bits = oi::order_bits(n), .count = count};
  });
}
