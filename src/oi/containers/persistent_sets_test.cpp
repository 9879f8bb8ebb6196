#include "oi/containers/persistent_sets.hpp"

#include <gtest/gtest.h>

#include <set>

#include "oi/base/error_testing.hpp"
#include "oi/base/random.hpp"

namespace oi {
namespace {

TEST(PersistentSets, KeepTheirElementsWhenOthersGrowFromThem) {
  Random random;
  PersistentSets store;
  std::vector<PersistentSets::Set> sets(1);
  std::vector<std::set<int>> expected(1);
  std::vector<int> elements(400);
  for (int& element : elements) {
    element = static_cast<int>(random.below(bit(random.below(32))));
    const std::size_t from = random.chance(0.9) ? sets.size() - 1 : random.below(sets.size());
    sets.push_back(store.with(sets[from], element));
    expected.push_back(expected[from]);
    expected.back().insert(element);
  }
  for (std::size_t k = 0; k < sets.size(); ++k) {
    for (const int element : elements) {
      ASSERT_EQ(store.contains(sets[k], element), expected[k].contains(element));
    }
  }
}

TEST(PersistentSets, RefuseANegativeElement) {
  EXPECT_EQ(refusal([] { return PersistentSets().with({}, -1); }), "the element -1 is negative");
}

}  // namespace
}  // namespace oi
