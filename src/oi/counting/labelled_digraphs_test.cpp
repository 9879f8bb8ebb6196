#include "oi/counting/labelled_digraphs.hpp"

#include <gtest/gtest.h>

namespace oi {
namespace {

using Values = std::vector<Residue>;

TEST(LabelledDigraphs, StartAsTheKnownSequences) {
  for (const std::uint32_t p : {7U, kDefaultModulus, kBillionAndSeven}) {
    const ModulusScope scope(p);
    EXPECT_EQ(count_dags(5), (Values{1, 1, 3, 25, 543, 29281}));
    EXPECT_EQ(count_connected_dags(6), (Values{0, 1, 2, 18, 446, 26430, 3596762}));
    EXPECT_EQ(count_strongly_connected_digraphs(5), (Values{0, 1, 1, 18, 1606, 565080}));
    EXPECT_EQ(count_dags(0), Values{1});
  }
}

TEST(SourceComponents, OfDagsAreTheirSourceVertices) {
  const SourceComponentCounts counts = count_source_components({false, true, false, false});
  EXPECT_EQ(counts.digraphs, (Values{1, 1, 3, 25}));
  EXPECT_EQ(counts.sources, (Values{0, 1, 4, 36}));
}

}  // namespace
}  // namespace oi
