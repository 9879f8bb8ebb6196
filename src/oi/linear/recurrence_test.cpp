#include "oi/linear/recurrence.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "oi/base/error_testing.hpp"
#include "oi/linear/berlekamp_massey.hpp"
#include "oi/linear/elimination.hpp"
#include "oi/modular/residue_testing.hpp"
#include "oi/series/series.hpp"

namespace oi {
namespace {

Series continued(Series a, const Series& c, std::size_t n) {
  while (a.size() < n) {
    Residue next;
    for (std::size_t j = 0; j < c.size(); ++j) next += c[j] * a[a.size() - 1 - j];
    a.push_back(next);
  }
  return a;
}

// Random, zero, mostly zero, a last 1, and a short recurrence with and without a late fault.
std::vector<Series> awkward_sequences(Random& random, std::size_t n) {
  std::vector<Series> all(6, Series(n));
  all[0] = random_residues(random, n);
  for (Residue& term : all[2]) term = random.chance(4.0 / n) ? 1 : 0;
  all[3].back() = 1;
  const Series c = random_residues(random, n / 20);
  all[4] = all[5] = continued(random_residues(random, c.size()), c, n);
  all[5][n * 3 / 4] += 1;
  return all;
}

// The equations for a recurrence r[0] a[i-m+1] + ... + r[m-1] a[i] = 0, with a row for each r[j].
RowEchelon equations(const Series& a, int m) {
  ResidueMatrix matrix(m, static_cast<int>(a.size()) - m + 1);
  for (int j = 0; j < m; ++j) std::copy_n(a.begin() + j, matrix.column_count(), matrix[j].begin());
  return RowEchelon(matrix);
}

TEST(ShortestRecurrence, HasTheLeastOrderThatTheEquationsAllow) {
  Random random;
  for (const std::uint32_t prime : {2U, 5U, kDefaultModulus}) {
    const ModulusScope scope(prime);
    for (int n = 1; n <= 42; ++n) {
      for (const Series& a : awkward_sequences(random, n)) {
        int order = 0;
        while (std::ranges::count(equations(a, order + 1).row_basis(), order) == 1) ++order;
        const Series c = shortest_recurrence(a);
        ASSERT_EQ(c.size(), order);
        EXPECT_EQ(continued({a.begin(), a.begin() + order}, c, n), a);
      }
    }
  }
  EXPECT_TRUE(shortest_recurrence({}).empty());
}

TEST(ShortestRecurrence, ByHalvesIsTheSameAsTermByTerm) {
  Random random;
  for (const std::uint32_t prime : {2U, 3U, kDefaultModulus, kBillionAndSeven}) {
    const ModulusScope scope(prime);
    for (const int n : {2001, 2017, 4032, 5000}) {
      for (const Series& a : awkward_sequences(random, n)) {
        RecurrenceFinder finder;
        for (const Residue term : a) finder.push_back(term);
        EXPECT_EQ(shortest_recurrence(a), finder.recurrence()) << prime << ' ' << n;
      }
    }
  }
}

TEST(RecurrenceTerm, IsWhatTheRecurrenceReaches) {
  Random random;
  for (const std::uint32_t m : {2U, 1000U, kDefaultModulus, kBillionAndSeven}) {
    const ModulusScope scope(m);
    for (const int d : {0, 1, 2, 31, 32, 33, 64, 100}) {
      const Series first = random_residues(random, d);
      const Series c = random_residues(random, d);
      const Series a = continued(first, c, 1000);
      for (const int k : {0, d, d + 1, 2 * d + 1, 511, 512, 999}) {
        EXPECT_EQ(recurrence_term(first, c, k), a[k]) << m << ' ' << d << ' ' << k;
      }
    }
  }
  EXPECT_EQ(recurrence_term(Series{1}, Series{3}, UINT64_MAX), Residue(3).pow(UINT64_MAX));
}

TEST(QuotientCoefficient, IsATermOfTheSeriesQuotient) {
  Random random;
  for (const auto [above, below] : {std::array{0, 1}, {70, 1}, {70, 5}, {3, 65}}) {
    const Series p = random_residues(random, above);
    const Series q = random_residues(random, below);
    const auto padded = [](Series f) {
      f.resize(200);
      return f;
    };
    const Series quotient = divide(padded(p), padded(q));
    for (int k = 0; k < 200; k += 7) EXPECT_EQ(quotient_coefficient(p, q, k), quotient[k]);
  }
}

TEST(CountRecurrences, CountsTheSolutionsOfTheEquations) {
  Random random;
  const ModulusScope scope(101);
  for (int n = 1; n <= 25; ++n) {
    for (const Series& a : awkward_sequences(random, n)) {
      // The number 2 has order 100 modulo 101, so its powers tell the dimensions apart.
      const Series counts = count_recurrences(n, shortest_recurrence(a).size(), 2);
      for (int m = 1; m <= n; ++m) {
        EXPECT_EQ(counts[m], Residue(2).pow(m - equations(a, m).rank()) - 1);
      }
    }
  }
}

TEST(Recurrences, RefuseLengthsThatDoNotFit) {
  const std::vector<Residue> two = {1, 1};
  EXPECT_EQ(refusal([&] { return quotient_coefficient(two, {}, 5); }), "the denominator is 0");
  EXPECT_EQ(refusal([&] { return recurrence_term({}, two, 5); }),
            "a recurrence of order 2 has 0 first terms");
  EXPECT_EQ(refusal([] { return count_recurrences(3, 4, 2); }), "the order is 4, expected 0..3");
}

}  // namespace
}  // namespace oi
