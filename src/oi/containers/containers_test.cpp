#include <numeric>
#include <string>

#include "oi/base/error_testing.hpp"
#include "oi/base/random.hpp"
#include "oi/containers/bit_matrix.hpp"
#include "oi/containers/fenwick_tree.hpp"
#include "oi/containers/flat_lists.hpp"
#include "oi/containers/segment_tree.hpp"
#include "oi/containers/union_find.hpp"
#include "oi/simd/target_testing.hpp"

namespace oi {
namespace {

TEST(FlatLists, KeepTheOrderOfTheirItems) {
  FlatLists<int> lists = group_indices(std::vector{2, 0, -1, 2, 0, 2}, 4);
  lists.push_back(std::vector{7, 8});
  const std::vector<std::vector<int>> expected = {{1, 4}, {}, {0, 3, 5}, {}, {7, 8}};
  ASSERT_EQ(lists.size(), 5);
  for (int k = 0; k < 5; ++k) EXPECT_EQ(std::vector(lists[k].begin(), lists[k].end()), expected[k]);
  EXPECT_EQ(lists.start(5), std::ssize(lists.items()));
}

TEST(UnionFind, AgreesWithRelabelling) {
  Random random;
  constexpr int kSize = 200;
  UnionFind sets(kSize);
  std::vector<int> label(kSize);
  std::iota(label.begin(), label.end(), 0);
  int set_count = kSize;
  for (int step = 0; step < 400; ++step) {
    const int a = random.below(kSize);
    const int b = random.below(kSize);
    const int old_label = label[a];
    const int new_label = label[b];
    ASSERT_EQ(sets.same_set(a, b), old_label == new_label);
    ASSERT_EQ(sets.unite(a, b), old_label != new_label);
    std::ranges::replace(label, old_label, new_label);
    set_count -= old_label != new_label ? 1 : 0;
    ASSERT_EQ(sets.set_size(a), std::ranges::count(label, new_label));
    ASSERT_EQ(sets.set_count(), set_count);
  }
}

TEST(FenwickTree, AgreesWithAnArray) {
  Random random;
  for (int n = 1; n <= 40; ++n) {
    std::vector<int> values(n);
    for (int& value : values) value = random.between(-99, 99);
    FenwickTree<int> tree(values);
    for (int step = 0; step < 50; ++step) {
      const int i = random.below(n);
      values[i] += step;
      tree.add(i, step);
      const int end = random.between(0, n);
      const int begin = random.between(0, end);
      ASSERT_EQ(tree.sum(begin, end),
                std::accumulate(values.data() + begin, values.data() + end, 0));
    }
  }
  EXPECT_EQ(refusal([] { FenwickTree<int>(3).add(-1, 1); }), "position -1 is outside 0..3");
}

struct Concatenation {
  using Value = std::string;
  static Value identity() { return ""; }
  static Value combine(const Value& a, const Value& b) { return a + b; }
};

TEST(SegmentTree, MultipliesFromLeftToRight) {
  Random random;
  for (int n = 1; n <= 40; ++n) {
    std::string text(n, '.');
    SegmentTree<Concatenation> tree(std::vector<std::string>(n, "."));
    for (int step = 0; step < 100; ++step) {
      const int i = random.below(n);
      text[i] = static_cast<char>('a' + random.below(26));
      tree.set(i, text.substr(i, 1));
      const int end = random.between(0, n);
      const int begin = random.between(0, end);
      ASSERT_EQ(tree.product(begin, end), text.substr(begin, end - begin));
    }
  }
  EXPECT_EQ(refusal([] { return SegmentTree<MinMonoid<int>>(3).product(2, 1); }),
            "[2, 1) is no range of 3 elements");
}

using Words = std::vector<std::uint64_t>;

void expect_wordwise(const Words& a, const Words& b, void (*operation)(BitRow, ConstBitRow),
                     std::uint64_t (*on_words)(std::uint64_t, std::uint64_t)) {
  Words expected(a.size());
  std::ranges::transform(a, b, expected.begin(), on_words);
  Words result = a;
  operation(result, b);
  EXPECT_EQ(result, expected);
}

TEST(BitRows, OfEveryLengthAgreeWithWords) {
  on_every_target([] {
    Random random;
    for (int length = 0; length < 35; ++length) {
      Words a(length);
      Words b(length);
      for (auto& word : a) word = random.next();
      for (auto& word : b) word = random.chance(0.7) ? 0 : random.next();
      expect_wordwise(a, b, unite_bits, [](auto x, auto y) { return x | y; });
      expect_wordwise(a, b, intersect_bits, [](auto x, auto y) { return x & y; });
      expect_wordwise(a, b, subtract_bits, [](auto x, auto y) { return x & ~y; });
      expect_wordwise(a, b, xor_bits, [](auto x, auto y) { return x ^ y; });

      subtract_bits(a, b);
      int count = 0;
      int previous = -1;
      for_each_bit(b, [&](int i) {
        EXPECT_FALSE(bits_intersect(a, b));
        set_bit(a, i);
        EXPECT_TRUE(bits_intersect(a, b));
        clear_bit(a, i);
        EXPECT_EQ(next_bit(b, std::exchange(previous, i) + 1), i);
        ++count;
      });
      EXPECT_EQ(next_bit(b, previous + 1), -1);
      EXPECT_EQ(count_bits(b), count);
    }
  });
}

BitMatrix sparse_matrix(Random& random, int rows, int columns) {
  BitMatrix matrix(rows, columns);
  for (int k = 0; k < 3 * (rows + columns) / 4; ++k) {
    const int row = random.below(rows);
    flip_bit(matrix[row], random.below(columns));
  }
  return matrix;
}

TEST(BitMatrix, GathersAndSpreadsLikeSingleRows) {
  on_every_target([] {
    Random random;
    for (const int columns : {1, 512, 513, 1500}) {
      BitMatrix matrix = sparse_matrix(random, 130, columns);
      BitMatrix expected = matrix;
      const BitMatrix chosen = sparse_matrix(random, 2, 130);
      matrix.gather_rows(chosen[0], matrix[5]);
      for_each_bit(chosen[0], [&](int row) { unite_bits(expected[5], expected[row]); });
      matrix.spread_to_rows(chosen[1], matrix[5]);
      for_each_bit(chosen[1], [&](int row) { unite_bits(expected[row], expected[5]); });
      EXPECT_TRUE(matrix == expected);
    }
  });
}

TEST(BitMatrix, TransposedSwapsRowsAndColumns) {
  Random random;
  const BitMatrix matrix = sparse_matrix(random, 130, 577);
  BitMatrix expected(577, 130);
  for (int row = 0; row < 130; ++row) {
    for_each_bit(matrix[row], [&](int column) { set_bit(expected[column], row); });
  }
  EXPECT_TRUE(matrix.transposed() == expected);
  EXPECT_FALSE(matrix.transposed() == BitMatrix(577, 130));
}

TEST(BitMatrix, RefusesSizesThatDoNotFit) {
  EXPECT_EQ(refusal([] { return BitMatrix(2, -1); }), "a matrix cannot be 2 by -1");
}

}  // namespace
}  // namespace oi
