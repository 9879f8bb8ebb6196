#include "oi/base/error_testing.hpp"
#include "oi/modular/residue_testing.hpp"
#include "oi/simd/target_testing.hpp"
#include "oi/subsets/set_functions.hpp"
#include "oi/subsets/set_walks.hpp"
#include "oi/subsets/submask_sums.hpp"
#include "oi/subsets/subset_maximum.hpp"

namespace oi {
namespace {

constexpr std::uint32_t kLargestPrime = 1073741789;

template <class Number = Residue>
BasicSetSeries<Number> random_series(Random& random, int n) {
  BasicSetSeries<Number> f(n);
  for (Number& entry : f.entries()) entry = random.next();
  return f;
}

template <class Number>
BasicSetSeries<Number> with_constant(BasicSetSeries<Number> f, int constant) {
  f[0] = constant;
  return f;
}

template <class Number>
Number product_at(const BasicSetSeries<Number>& a, const BasicSetSeries<Number>& b, Mask set) {
  Number sum = a[0] * b[set];
  for (Mask part = set; part != 0; part = (part - 1) & set) sum += a[part] * b[set - part];
  return sum;
}

template <class Number>
void expect_products_by_definition() {
  Random random;
  for (int n = 0; n <= 10; ++n) {
    const auto a = random_series<Number>(random, n);
    const auto b = random_series<Number>(random, n);
    const auto product = a * b;
    for (Mask set = 0; set < a.size(); ++set) ASSERT_EQ(product[set], product_at(a, b, set)) << n;
    const BasicSetSeries ones(std::vector<Number>(a.size(), 1));
    EXPECT_EQ(zeta_transform(a), a * ones);
    EXPECT_EQ(mobius_transform(a * ones), a);
  }
}

TEST(SetSeries, ProductsAndTransformsAgreeWithTheDefinition) {
  on_every_target([] {
    for (const std::uint32_t m : {1U, 6U, kLargestPrime}) {
      const ModulusScope scope(m);
      expect_products_by_definition<Residue>();
    }
    expect_products_by_definition<std::uint64_t>();
  });
}

TEST(SetSeries, LongSumsOfLargeProductsDoNotOverflow) {
  const ModulusScope scope(kLargestPrime);
  const SetSeries a(std::vector<Residue>(bit(18), -1));
  on_every_target([&] {
    const SetSeries square = a * a;
    for (Mask set = 0; set < a.size(); ++set) {
      ASSERT_EQ(square[set], bit(std::popcount(set))) << set;
    }
  });
}

TEST(SetSeries, UnionProductAgreesWithTheDefinition) {
  Random random;
  const SetSeries a = random_series(random, 6);
  const SetSeries b = random_series(random, 6);
  SetSeries expected(6);
  for (Mask i = 0; i < a.size(); ++i) {
    for (Mask j = 0; j < b.size(); ++j) expected[i | j] += a[i] * b[j];
  }
  EXPECT_EQ(union_product(a, b), expected);
}

TEST(SetSeries, HalvesRenumberTheOtherElements) {
  SetSeries f = sums_over_elements(std::vector<Residue>{1, 10, 100});
  EXPECT_EQ(f.without(1), SetSeries({0, 1, 100, 101}));
  EXPECT_EQ(f.with(1), SetSeries({10, 11, 110, 111}));
  f.assign_with(0, products_over_elements(std::vector<Residue>{2, 3}));
  EXPECT_EQ(f, SetSeries({0, 1, 10, 2, 100, 3, 110, 6}));
  f.assign_ending(SetSeries({7, 8}));
  EXPECT_EQ(f, SetSeries({0, 1, 7, 8, 100, 3, 110, 6}));
  EXPECT_EQ(unions_over_elements(std::vector<Mask>{5, 6}), (std::vector<Mask>{0, 5, 6, 7}));
}

TEST(SetSeries, FunctionsAgreeWithSumsOfPowers) {
  Random random;
  for (int n = 0; n <= 8; ++n) {
    const SetSeries f = with_constant(random_series(random, n), 0);
    const SetSeries weight = random_series(random, n);
    SetSeries exponential(n);
    std::vector<Residue> tops;
    SetSeries term = SetSeries::one(n);
    for (int k = 0; k <= n; ++k, term = term * f * Residue(k).inverse()) {
      exponential = exponential + term;
      tops.push_back(top_of_product(weight, term));
    }
    EXPECT_EQ(exp(f), exponential);
    EXPECT_EQ(top_of_exp(f), exponential.top());
    EXPECT_EQ(log(exponential), f);
    EXPECT_EQ(top_of_log(exponential), f.top());
    EXPECT_EQ(project_powers(f, weight), tops);
    EXPECT_EQ(f / weight * weight, f);
  }
}

TEST(SetSeries, CompositionAgreesWithHornersRule) {
  Random random;
  for (const int length : {0, 1, 4, 20}) {
    const SetSeries f = random_series(random, 6);
    const std::vector<Residue> polynomial = random_residues(random, length);
    SetSeries expected(6);
    for (int i = length - 1; i >= 0; --i) {
      expected = expected * f;
      expected[0] += polynomial[i];
    }
    EXPECT_EQ(compose(polynomial, f), expected);
  }
}

TEST(SetSeries, BrokenPreconditionsAreRefused) {
  EXPECT_EQ(refusal([] { return SetSeries(2) * SetSeries(3); }),
            "the set power series have 2 and 3 elements");
  EXPECT_THROW(SetSeries(31), Error);
  EXPECT_THROW(SetSeries(std::vector<Residue>(3)), Error);
  EXPECT_NE(refusal([] { return SetSeries(2).with(2); }), "");
  EXPECT_NE(refusal([] { return exp(SetSeries::one(2)); }), "");
  EXPECT_NE(refusal([] { return log(SetSeries(2)); }), "");
  EXPECT_NE(refusal([] { return inverse(SetSeries(2)); }), "");
}

template <class Number>
void expect_walks_by_table(int n, int nodes_per_element) {
  Random random;
  SetWalks<Number> walks(n, nodes_per_element, 2);
  const int nodes = walks.node_count();
  std::vector steps(nodes + 1, std::vector<Number>(nodes + 2));
  for (int from = 0; from <= nodes; ++from) {
    for (int to = 0; to < nodes + 2; ++to) {
      walks.set_step(from, to, steps[from][to] = random.next());
    }
  }
  const auto before = random_series<Number>(random, n);
  const auto sums = walks.sum(before);
  std::vector table(bit(n), std::vector<Number>(nodes + 1));
  for (Mask set = 0; set < bit(n); ++set) {
    table[set][walks.source()] = before[set];
    for (int to = 0; to < nodes + 2; ++to) {
      Number sum = 0;
      for (int from = 0; from <= nodes; ++from) sum += table[set][from] * steps[from][to];
      if (to >= nodes) {
        ASSERT_EQ(sums.by_exit[to - nodes][set], sum);
      } else if (!has_bit(set, to / nodes_per_element)) {
        table[set + bit(to / nodes_per_element)][to] = sum;
      }
    }
  }
  table.back().pop_back();
  EXPECT_EQ(sums.by_last_node, table.back());
}

TEST(SetWalks, AgreeWithTheWholeTable) {
  on_every_target([] {
    const ModulusScope scope(kLargestPrime);
    for (const int n : {0, 1, 9}) {
      for (const int nodes_per_element : {1, 2}) {
        expect_walks_by_table<Residue>(n, nodes_per_element);
        expect_walks_by_table<std::uint64_t>(n, nodes_per_element);
      }
    }
  });
}

void expect_submask_sums(const std::vector<Residue>& a, const std::vector<Residue>& b,
                         const std::vector<SubmaskSums::Part>& parts) {
  Residue weighted = 0;
  Residue products = 0;
  for (Mask chosen = 0; chosen < bit(parts.size()); ++chosen) {
    Mask set = 0;
    Residue weight = 1;
    for (int i = 0; i < std::ssize(parts); ++i) {
      set |= has_bit(chosen, i) ? parts[i].set : 0;
      weight *= Residue(-2).pow(has_bit(chosen, i) ? 0 : parts[i].exponent);
    }
    weighted += a[set] * weight;
    products += a[set] * b[set];
  }
  SubmaskSums sums(-2, 30);
  EXPECT_EQ(sums.sum(a, parts), weighted);
  EXPECT_EQ(sums.dot(a, b, parts), products);
}

TEST(SubmaskSums, AgreeWithTheDefinition) {
  on_every_target([] {
    const ModulusScope scope(kLargestPrime);
    Random random;
    const std::vector<Residue> large(bit(10) + SubmaskSums::kPadding, -1);
    for (int round = 0; round < 60; ++round) {
      std::vector<SubmaskSums::Part> parts;
      for (int v = 0; v < 10; ++v) {
        if (random.chance(round / 60.0)) {
          parts.push_back({bit(v), random.below(4)});
        } else if (!parts.empty() && random.chance(0.5)) {
          parts.back().set |= bit(v);
        }
      }
      expect_submask_sums(random_residues(random, large.size()), large, parts);
      expect_submask_sums(large, large, parts);
    }
  });
}

TEST(SubmaskSums, RowsAreMultipliedPlaceByPlace) {
  on_every_target([] {
    std::vector<ResidueRow> rows(3);
    for (int i = 0; i < 48; ++i) rows[i / 16][i % 16] = -i;
    const ResidueRow sums = dot_rows(rows, rows, std::vector<Mask>{2, 0});
    for (int j = 0; j < 16; ++j) EXPECT_EQ(sums[j], j * j + (32 + j) * (32 + j));
  });
}

TEST(SubsetMaximum, IsTheLargestValueOfAnySubset) {
  Random random;
  for (int n = 0; n <= 13; ++n) {
    std::vector<std::uint8_t> table(bit(n));
    for (Mask set = 0; set < bit(n); ++set) table[set] = random.below(20 + 18 * std::popcount(set));
    std::vector<std::uint8_t> expected = table;
    for (Mask set = 0; set < bit(n); ++set) {
      for (const int i : SetBits(set)) {
        expected[set] = std::max(expected[set], expected[set - bit(i)]);
      }
    }
    maximise_over_subsets(table);
    ASSERT_EQ(table, expected) << n;
  }
  std::vector<std::uint8_t> three(3);
  EXPECT_EQ(refusal([&] { maximise_over_subsets(three); }), "3 values are not one for each subset");
}

TEST(SetTables, RefuseSizesThatDoNotFit) {
  EXPECT_TRUE(refusal([] { return SetWalks<Residue>(2, 3, 1); }).starts_with("walks have 0.."));
  EXPECT_EQ(refusal([] { SetWalks<Residue>(2, 1, 1).set_step(0, 3, 1); }),
            "0 -> 3 is no step among 2 nodes and 1 exits");
  EXPECT_EQ(refusal([] { return SubmaskSums::table(31); }), "a table has 0..30 elements, not 31");
}

}  // namespace
}  // namespace oi
