#include "oi/subgraphs/strongly_connected.hpp"

#include "oi/counting/labelled_digraphs.hpp"
#include "oi/simd/target_testing.hpp"

namespace oi {
namespace {

SmallDigraph complete_digraph(int n) {
  SmallDigraph graph(n);
  for (int from = 0; from < n; ++from) {
    for (int to = 0; to < n; ++to) {
      if (from != to) graph.add_arc(from, to);
    }
  }
  return graph;
}

TEST(StronglyConnectedSubgraphs, OfCompleteDigraphsAreAllStrongDigraphs) {
  on_every_target([] {
    const ModulusScope scope(kBillionAndSeven);
    const std::vector<Residue> expected = count_strongly_connected_digraphs(11);
    for (int n = 1; n <= 11; ++n) {
      EXPECT_EQ(count_strongly_connected_subgraphs(complete_digraph(n)), expected[n]) << n;
    }
  });
}

}  // namespace
}  // namespace oi
