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
}

}  // namespace
}  // namespace oi
