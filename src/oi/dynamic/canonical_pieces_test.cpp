#include "oi/dynamic/canonical_pieces.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "oi/base/error_testing.hpp"
#include "oi/base/random.hpp"

namespace oi {
namespace {

// A naive tree: of the splits inside a range, the one that comes first in `order` is the highest.
struct OrderedSplits {
  std::vector<int> order;

  [[nodiscard]] int highest(int begin, int end) const {
    return *std::ranges::find_if(order, [&](int split) { return begin < split && split < end; });
  }
  void preorder(int begin, int end, std::vector<int>& splits) const {
    if (end - begin == 1) return;
    const int split = splits.emplace_back(highest(begin, end));
    preorder(begin, split, splits);
    preorder(split, end, splits);
  }
  [[nodiscard]] int pieces(int begin, int end, int low, int high) const {
    if (high <= begin || end <= low) return 0;
    if (low <= begin && end <= high) return 1;
    const int split = highest(begin, end);
    return pieces(begin, split, low, high) + pieces(split, end, low, high);
  }
  void rotate(int split) {
    int parent = 0;
    for (int begin = 0, end = static_cast<int>(order.size()) + 1; highest(begin, end) != split;) {
      parent = highest(begin, end);
      (split < parent ? end : begin) = parent;
    }
    const auto own = std::ranges::find(order, split);
    if (parent != 0) std::rotate(std::ranges::find(order, parent), own, own + 1);
  }
};

TEST(CanonicalPieces, ByEveryMethodAreThoseOfTheRecursion) {
  using enum CanonicalPieces::Method;
  Random random;
  for (const auto method : {kDepths, kLinkCut, kCounting}) {
    for (int n = 2; n <= 100; n += 1 + n / 8) {
      OrderedSplits naive{std::vector<int>(n - 1)};
      std::iota(naive.order.begin(), naive.order.end(), 1);
      random.shuffle(naive.order);
      std::vector<int> splits;
      naive.preorder(0, n, splits);
      CanonicalPieces pieces(SplitTree(splits), method);
      for (int step = 0; step < 300; ++step) {
        const int split = random.between(1, n - 1);
        pieces.rotate(split);
        naive.rotate(split);
        const int begin = random.below(n);
        const int end = random.between(begin + 1, n);
        ASSERT_EQ(pieces.count(begin, end), naive.pieces(0, n, begin, end));
      }
    }
  }
}

TEST(SplitTree, RefusesASplitOutsideItsNode) {
  EXPECT_EQ(refusal([] {
              return SplitTree(std::vector{2, 3, 1});
            }),
            "the split point 3 is outside 1..1");
  EXPECT_EQ(refusal([] { return CanonicalPieces(SplitTree(std::vector{1})).count(1, 1); }),
            "[1, 1) is no non-empty range of 2 elements");
}

}  // namespace
}  // namespace oi
