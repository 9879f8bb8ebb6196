#include "input.hpp"
#include "oi/orders/hooks.hpp"

int main(int argc, char** argv) {
  return oi::run_counting_solver(argc, argv, oi::kDefaultModulus, [](oi::Reader& in) {
    const int n = in.integer("n", 1, 50'000'000);
    const auto count = [forest = oi::read_forest_parents(in, n)] {
      return oi::count_forest_orders(forest);
    };
    return oi::Counting{.bits = oi::order_bits(n), .count = count};
  });
}
