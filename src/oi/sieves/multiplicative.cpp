#include "oi/sieves/multiplicative.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

#include "oi/modular/spans.hpp"
#include "oi/sieves/prime_sieve.hpp"

namespace oi {
namespace {

Residue evaluate(std::span<const Residue> polynomial, Residue x) {
  Residue value;
  for (auto term = polynomial.rbegin(); term != polynomial.rend(); ++term) {
    value = value * x + *term;
  }
  return value;
}

// Exact for a < 2^53, and faster than dividing integers.
std::int64_t quotient(std::int64_t a, std::int64_t b) {
  return static_cast<std::int64_t>(static_cast<double>(a) / static_cast<double>(b));
}

std::int64_t square_root(std::int64_t n) { return static_cast<std::int64_t>(std::sqrt(n)); }

// The primes up to sqrt n, each with f at its powers up to n.
struct SmallPrime {
  std::int64_t value;
  std::vector<Residue> at_exponent;
};

std::vector<SmallPrime> small_primes(const MultiplicativeFunction& f, std::int64_t n) {
  std::vector<SmallPrime> primes;
  for (const std::int64_t p : primes_up_to(square_root(n))) {
    std::vector<Residue> values = {1, evaluate(f.at_prime, p)};
    for (std::int64_t power = p * p; power <= n; power *= p) {
      values.push_back(f.at_power(p, static_cast<int>(values.size())));
    }
    primes.push_back({p, std::move(values)});
  }
  return primes;
}

// What the small primes leave of a number is 1 or a prime.
std::vector<Residue> sieve_segment(const MultiplicativeFunction& f,
                                   std::span<const SmallPrime> primes, std::int64_t begin,
                                   std::int64_t end) {
  std::vector<Residue> values(end - begin, 1);
  std::vector<std::int64_t> factored(end - begin, 1);
  for (const auto& [p, at_exponent] : primes) {
    for (std::int64_t power = p, exponent = 1; power < end; power *= p, ++exponent) {
      const std::int64_t first = ceil_div(begin, power);
      std::int64_t digit = first % p;  // of the cofactor: if it is 0, a higher power divides
      for (std::int64_t i = first * power - begin; i < end - begin; i += power) {
        factored[i] *= p;
        if (digit != 0) values[i] *= at_exponent[exponent];
        digit = digit + 1 == p ? 0 : digit + 1;
      }
    }
  }
  for (std::int64_t i = 0; i < end - begin; ++i) {
    const std::int64_t rest = quotient(begin + i, factored[i]);
    if (rest > 1) values[i] *= evaluate(f.at_prime, rest);
  }
  return values;
}

// Each segment visits every small prime, which is worth it from about sqrt n numbers on.
Residue sum_by_segments(const MultiplicativeFunction& f, std::int64_t n) {
  const std::vector<SmallPrime> primes = small_primes(f, n);
  const std::int64_t length = square_root(n) + 1;
  Residue sum;
  for (std::int64_t begin = 1; begin <= n; begin += length) {
    for (const Residue value : sieve_segment(f, primes, begin, std::min(begin + length, n + 1))) {
      sum += value;
    }
  }
  return sum;
}

// 1^k + ... + x^k as a polynomial in x, by the recurrence that integrates the one for k - 1.
std::vector<Residue> power_sum_polynomial(int k) {
  require(k + 1 < std::int64_t{modulus().value()}, "the modulus must be a prime above {}", k + 1);
  std::vector<Residue> terms = {0, 1};
  for (int degree = 1; degree <= k; ++degree) {
    terms.insert(terms.begin(), 0);
    for (int i = 2; i <= degree + 1; ++i) terms[i] *= Residue(degree) / i;
    terms[1] = 1 - evaluate(terms, 1);
  }
  return terms;
}

// The values floor(n / d), in decreasing order: those for d up to sqrt n, and then sqrt n down
// to 1.
class Quotients {
 public:
  explicit Quotients(std::int64_t n) : n_(n), root_(square_root(n)), values_(2 * root_) {
    for (std::int64_t d = 1; d <= root_; ++d) {
      values_[d - 1] = static_cast<double>(quotient(n, d));
      values_[2 * root_ - d] = static_cast<double>(d);
    }
  }

  [[nodiscard]] std::span<const double> values() const { return values_; }

  [[nodiscard]] int index(std::int64_t x) const {
    return static_cast<int>(x <= root_ ? 2 * root_ - x : quotient(n_, x) - 1);
  }

  // The index of floor(x / p) for each value x >= p^2. Adding a half keeps the rounding of 1 / p
  // from crossing an integer.
  void divide(std::int64_t p, std::vector<int>& indices) const {
    indices.resize(p * p <= root_ ? index(p * p) + 1 : std::min(root_, n_ / (p * p)));
    const std::size_t large = std::min<std::size_t>(root_ / p, indices.size());
    for (std::size_t d = 1; d <= large; ++d) indices[d - 1] = static_cast<int>(d * p - 1);
    const double reciprocal = 1.0 / static_cast<double>(p);
    const int end = static_cast<int>(values_.size());
    for (std::size_t i = large; i < indices.size(); ++i) {
      indices[i] = end - static_cast<int>((values_[i] + 0.5) * reciprocal);
    }
  }

 private:
  std::int64_t n_;
  std::int64_t root_;
  std::vector<double> values_;
};

// The sums of f over the primes up to each quotient x, a term p^k at a time. Its sums start as
// those over 2..x, and each prime takes out the numbers whose least factor it is.
std::vector<Residue> sum_over_primes(const MultiplicativeFunction& f, const Quotients& quotients,
                                     std::span<const SmallPrime> primes) {
  struct Term {
    int degree;
    std::vector<Residue> sums;
  };
  std::vector<Term> terms;
  for (int k = 0; k < std::ssize(f.at_prime); ++k) {
    if (f.at_prime[k] == 0) continue;
    const std::vector<Residue> all = power_sum_polynomial(k);
    terms.push_back({k, {}});
    terms.back().sums.reserve(quotients.values().size());
    for (const double x : quotients.values()) {
      terms.back().sums.push_back(evaluate(all, static_cast<std::int64_t>(x)) - 1);
    }
  }
  std::vector<int> indices;
  std::vector<Residue> cofactors;
  for (const SmallPrime& prime : primes) {
    quotients.divide(prime.value, indices);
    cofactors.resize(indices.size());
    for (auto& [degree, sums] : terms) {
      const Residue smaller = sums[quotients.index(prime.value - 1)];
      for (std::size_t i = 0; i < indices.size(); ++i) cofactors[i] = sums[indices[i]] - smaller;
      add_scaled({sums.data(), indices.size()}, cofactors, -Residue(prime.value).pow(degree));
    }
  }
  std::vector<Residue> total(quotients.values().size());
  for (const auto& [degree, sums] : terms) add_scaled(total, sums, f.at_prime[degree]);
  return total;
}

// The sum of f over the composite numbers up to x whose factors are all among the primes or larger.
// It goes by the power of the least factor; as deep as a number has different factors.
Residue sum_composites(const Quotients& quotients, std::span<const Residue> over_primes,
                       std::span<const SmallPrime> primes, std::int64_t x) {
  Residue sum;
  for (std::size_t i = 0; i < primes.size() && primes[i].value * primes[i].value <= x; ++i) {
    const auto& [p, at_exponent] = primes[i];
    int exponent = 1;
    for (std::int64_t rest = quotient(x, p); rest >= p; rest = quotient(rest, p), ++exponent) {
      Residue cofactors = over_primes[quotients.index(rest)] - over_primes[quotients.index(p)];
      if (rest > p * p) {
        cofactors += sum_composites(quotients, over_primes, primes.subspan(i + 1), rest);
      }
      sum += at_exponent[exponent] * cofactors + at_exponent[exponent + 1];
    }
  }
  return sum;
}

Residue sum_by_prime_sums(const MultiplicativeFunction& f, std::int64_t n) {
  const std::vector<SmallPrime> primes = small_primes(f, n);
  const Quotients quotients(n);
  const std::vector<Residue> over_primes = sum_over_primes(f, quotients, primes);
  return 1 + over_primes[0] + sum_composites(quotients, over_primes, primes, n);
}

}  // namespace

std::vector<Residue> multiplicative_values(const MultiplicativeFunction& f, std::int64_t begin,
                                           std::int64_t end) {
  require(1 <= begin && begin <= end && end <= kMaxSieveLimit,
          "[{}, {}) is no range within 1..10^12", begin, end);
  return sieve_segment(f, small_primes(f, end), begin, end);
}

Residue multiplicative_sum(const MultiplicativeFunction& f, std::int64_t n,
                           SummationMethod method) {
  require(0 <= n && n <= kMaxSieveLimit, "n is {}, expected 0..10^12", n);
  if (n == 0) return 0;
  return method == SummationMethod::kSieve ? sum_by_segments(f, n) : sum_by_prime_sums(f, n);
}

}  // namespace oi
