#include "graph_kinds.hpp"
#include "independent_sums.hpp"

namespace oi::testkit {

Testkit make_testkit() {
  return independence_number_kit(
      {plain_shape("random", cactus(12, 1'000'000'000)), plain_shape("cycle", one_cycle),
       plain_shape("chain", glued(7, one_cycle, false)),
       plain_shape("flower", glued(7, one_cycle, true)),
       plain_shape("forest", copies(6, cactus(4, 3))), plain_shape("tree", cactus(2, 5))});
}

}  // namespace oi::testkit
