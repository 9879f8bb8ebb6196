#include "input.hpp"
#include "oi/orders/series_parallel.hpp"

int main(int argc, char** argv) {
  return oi::run_counting_solver(argc, argv, oi::kDefaultModulus, [](oi::Reader& in) {
    const int n = in.integer("n", 1, 1000);
    const int m = in.integer("m", n - 1, 100'000);
    const auto count = [n, arcs = oi::read_edges(in, n, m)] {
      return oi::count_series_parallel_orders(n, arcs);
    };
    return oi::Counting{.bits = oi::order_bits(n), .count = count};
  });
}
