#include "oi/independent/maximal_sets.hpp"

#include "oi/independent/maximal_sets_kernels.hpp"
#include "oi/simd/target.hpp"

namespace oi {
namespace {

int pairs_of(int n) { return n * (n - 1) / 2; }

// A given set of i vertices is maximal independent if it has no edge inside and each other vertex
// has an edge to it. By inclusion-exclusion over k vertices that have none, the graphs number
// sum (-1)^k C(n - i, k) C(t, m), where t pairs remain allowed. These are the factors of C(t, m).
std::vector<Integer> factors_by_allowed_pairs(int n, int m) {
  std::vector<Integer> factors(pairs_of(n) + 1);
  Integer sets = 1;  // C(n, i)
  Integer term;
  for (int i = 0; i <= n; sets = sets * (n - i) / (i + 1), ++i) {
    term = sets;
    for (int k = 0; k <= n - i; ++k) {
      const int allowed = (n - i - k) * i + pairs_of(n - i);
      if (allowed < m) break;
      factors[allowed] += term;
      term *= -(n - i - k);
      mpz_divexact_ui(term.get_mpz_t(), term.get_mpz_t(), k + 1);
    }
  }
  return factors;
}

}  // namespace

bool for_each_maximal_independent_set(const SimpleGraph& graph, const VisitSet& visit) {
  return detail::kernels<detail::MaximalSetKernels>().list(graph, visit);
}

Integer count_maximal_independent_sets(const SimpleGraph& graph) {
  GraphParts parts(graph);
  const FlatLists<int> components = parts.components(all_vertices(graph.vertex_count()));
  Integer product = 1;
  for (int i = 0; i < components.size(); ++i) {
    if (components[i].size() == 1) continue;
    product *= detail::kernels<detail::MaximalSetKernels>().count(parts.induced(components[i]));
  }
  return product;
}

mpq_class expected_maximal_independent_sets(int n, int m) {
  require(0 <= n && n <= 2000, "n is {}, expected 0..2000", n);
  require(0 <= m && m <= pairs_of(n), "m is {}, expected 0..{}", m, pairs_of(n));
  const std::vector<Integer> factors = factors_by_allowed_pairs(n, m);
  Integer graphs = 1;  // C(t, m)
  Integer sum = factors[m];
  for (int t = m + 1; t <= pairs_of(n); ++t) {
    graphs *= t;
    mpz_divexact_ui(graphs.get_mpz_t(), graphs.get_mpz_t(), t - m);
    mpz_addmul(sum.get_mpz_t(), graphs.get_mpz_t(), factors[t].get_mpz_t());
  }
  mpq_class mean(sum, graphs);
  mean.canonicalize();
  return mean;
}

}  // namespace oi
