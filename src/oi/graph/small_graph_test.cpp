#include <gtest/gtest.h>

#include "oi/base/error_testing.hpp"
#include "oi/graph/read_small_graph.hpp"

namespace oi {
namespace {

SmallDigraph parse(std::string_view text) {
  Reader in(text);
  return read_small_digraph(in, 5);
}

TEST(SmallDigraph, IsReadWithVerticesFromOne) {
  const SmallDigraph graph = parse("3 3  1 2  2 1  1 3");
  EXPECT_EQ(graph.arc_count(), 3);
  EXPECT_EQ(graph.successors(0), 0b110U);
  EXPECT_EQ(graph.successors(2), 0U);
}

TEST(SmallDigraph, LoopsAndRepeatedArcsAreRefused) {
  EXPECT_EQ(refusal([] { return parse("2 1\n2 2"); }), "line 2, column 3: the arc 2 2 is a loop");
  EXPECT_EQ(refusal([] { return parse("2 2\n1 2\n1 2"); }),
            "line 3, column 3: the arc 1 2 is given twice");
  EXPECT_THROW(SmallDigraph(2).add_arc(0, 2), Error);
  EXPECT_THROW(SmallDigraph(2, std::vector<Edge>{{0, 1}, {0, 1}}), Error);
}

TEST(SmallGraph, HasEachEdgeAtBothEnds) {
  Reader in("3 2  1 2  3 1");
  const SmallGraph graph = read_small_graph(in, 5);
  EXPECT_EQ(graph.edge_count(), 2);
  EXPECT_EQ(graph.neighbours(0), 0b110U);
  EXPECT_EQ(graph.neighbours(2), 0b001U);
  EXPECT_EQ(WeightMatrix(graph)(1, 0), 1U);
  EXPECT_THROW(SmallGraph(2, std::vector<Edge>{{0, 1}, {1, 0}}), Error);
}

TEST(SmallGraph, AComponentStaysWithinItsSet) {
  const std::vector<Mask> path = {0b0010, 0b0101, 0b1010, 0b0100};
  EXPECT_EQ(component_within(path, 0b1111, 2), 0b1111U);
  EXPECT_EQ(component_within(path, 0b1101, 3), 0b1100U);
}

TEST(WeightMatrix, MustBeSymmetricWithoutLoops) {
  const auto read = [](std::string_view text) {
    Reader in(text);
    return refusal([&] { return read_symmetric_weights(in, 2, 9); });
  };
  EXPECT_EQ(read("0 7\n7 0"), "");
  EXPECT_EQ(read("0 7\n6 0"),
            "line 2, column 1: the matrix is not symmetric: row 1 has 7 in column 2");
  EXPECT_EQ(read("0 7\n7 1"), "line 2, column 3: the diagonal has 1, expected 0");
  WeightMatrix weights(2, std::vector<Edge>{{0, 1}, {1, 0}});
  EXPECT_EQ(weights(0, 1), 2U);
  weights(0, 1) = 3;
  EXPECT_THROW(weights.require_undirected(), Error);
}

TEST(SmallGraph, RefusesANegativeSize) {
  EXPECT_EQ(refusal([] { return SmallDigraph(-1, {}); }),
            fmt::format("a small graph has 0..{} vertices, not -1", SmallDigraph::kMaxVertices));
  EXPECT_EQ(refusal([] { return WeightMatrix(-1); }),
            fmt::format("a weight matrix has 0..{} vertices, not -1", WeightMatrix::kMaxVertices));
}

}  // namespace
}  // namespace oi
