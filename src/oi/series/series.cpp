// Newton's iteration: each step doubles the number of known terms, from m to 2m. Every product in a
// step has a factor of m terms, and only m of its terms are wanted, so it can be taken modulo
// x^2m - 1: what wraps around lands on the others.
#include "oi/series/series.hpp"

#include <algorithm>
#include <bit>
#include <optional>

#include "oi/modular/factorials.hpp"
#include "oi/modular/spans.hpp"
#include "oi/series/transform.hpp"

namespace oi {
namespace {

// This many terms come from the quadratic recurrences.
constexpr std::size_t kDirectTerms = 16;

// The products of one step. Past the largest transform they fall back on `convolve`.
class NewtonStep {
 public:
  struct Factor {
    std::span<const Residue> terms;
    Spectrum spectrum;
  };

  explicit NewtonStep(std::size_t known) : known_(known) {
    if (2 * known <= Transform::kMaxSize) transform_.emplace(2 * known);
  }

  // The terms must outlive the factor.
  [[nodiscard]] Factor factor(std::span<const Residue> terms) const {
    return {terms, transform_ ? transform_->forward(terms) : Spectrum()};
  }

  // Terms 0, 1, ... of a product of two factors of at most m terms.
  void low(const Factor& a, const Factor& b, std::span<Residue> out) const { slice(a, b, 0, out); }

  // Terms m, m + 1, ... of a product of factors of m and at most 2m terms.
  void high(const Factor& a, const Factor& b, std::span<Residue> out) const {
    slice(a, b, known_, out);
  }

 private:
  void slice(const Factor& a, const Factor& b, std::size_t first, std::span<Residue> out) const {
    if (transform_) return transform_->product(a.spectrum, b.spectrum, first, out);
    std::copy_n(convolve(a.terms, b.terms).begin() + first, out.size(), out.begin());
  }

  std::size_t known_;
  std::optional<Transform> transform_;
};

Series divide_directly(std::span<const Residue> a, std::span<const Residue> b) {
  Series quotient(a.begin(), a.end());
  const Residue by_constant = b[0].inverse();
  for (std::size_t i = 0; i < quotient.size(); ++i) {
    for (std::size_t j = 1; j <= i; ++j) quotient[i] -= b[j] * quotient[i - j];
    quotient[i] *= by_constant;
  }
  return quotient;
}

// Given g = 1/f to m terms, f g = 1 + x^m error, and the next terms of 1/f are -g * error.
void extend_inverse(const NewtonStep& step, std::span<const Residue> f,
                    const NewtonStep::Factor& known, std::span<Residue> next) {
  step.high(known, step.factor(f), next);
  step.low(known, step.factor(next), next);
  scale(next, -1);
}

// x f'(x), which unlike f' keeps each term in its place.
Series times_index(std::span<const Residue> f) {
  Series result = consecutive(0, f.size());
  multiply_each(result, f);
  return result;
}

void require_equal_lengths(std::span<const Residue> a, std::span<const Residue> b) {
  require(a.size() == b.size(), "the series have {} and {} terms", a.size(), b.size());
}

}  // namespace

Series multiply(std::span<const Residue> a, std::span<const Residue> b) {
  require_equal_lengths(a, b);
  Series product = convolve(a, b);
  product.resize(a.size());
  return product;
}

Series inverse(std::span<const Residue> f) {
  if (f.empty()) return {};
  Series one(std::min(f.size(), kDirectTerms));
  one[0] = 1;
  Series result = divide_directly(one, f);
  result.resize(f.size());
  const std::span g(result);
  for (std::size_t m = kDirectTerms; m < f.size(); m *= 2) {
    const std::size_t more = std::min(m, f.size() - m);
    const NewtonStep step(m);
    extend_inverse(step, f.first(m + more), step.factor(g.first(m)), g.subspan(m, more));
  }
  return result;
}

// Only half of 1/b is needed: it gives the low half of the quotient, and then the high half from
// what the low half leaves over.
Series divide(std::span<const Residue> a, std::span<const Residue> b) {
  require_equal_lengths(a, b);
  if (a.empty()) return {};
  if (a.size() <= kDirectTerms) return divide_directly(a, b);
  const std::size_t m = std::bit_ceil(a.size()) / 2;
  const Series half_inverse = inverse(b.first(m));
  const NewtonStep step(m);
  const NewtonStep::Factor by_b = step.factor(half_inverse);
  Series quotient(a.size());
  const std::span low = std::span(quotient).first(m);
  const std::span high = std::span(quotient).subspan(m);
  step.low(by_b, step.factor(a.first(m)), low);
  step.high(step.factor(low), step.factor(b), high);
  subtract_each(high, a.subspan(m));
  step.low(by_b, step.factor(high), high);
  scale(high, -1);
  return quotient;
}

Series log(std::span<const Residue> f) {
  if (f.empty()) return {};
  require(f[0] == 1, "a logarithm needs the constant term 1, not {}", f[0].value());
  require_division_up_to(f.size() - 1);
  Series result = divide(times_index(f), f);
  multiply_each(result, inverses_up_to(f.size() - 1));
  return result;
}

// Given g = e^f and h = 1/g to m terms, the next terms of e^f are g * (f - log g). That gap starts
// at x^m, and x times its derivative is h * (the high half of g * x f').
Series exp(std::span<const Residue> f) {
  if (f.empty()) return {};
  require(f[0] == 0, "an exponential needs the constant term 0, not {}", f[0].value());
  const std::size_t n = f.size();
  const Series by_index = inverses_up_to(n - 1);
  const Series slope = times_index(f);
  Series result(n);
  const std::span g(result);
  g[0] = 1;
  for (std::size_t i = 1; i < std::min(n, kDirectTerms); ++i) {
    for (std::size_t j = 1; j <= i; ++j) g[i] += slope[j] * g[i - j];
    g[i] *= by_index[i];
  }
  Series reciprocal = inverse(g.first(std::min(n, kDirectTerms)));
  reciprocal.resize(std::bit_ceil(n) / 2);
  const std::span h(reciprocal);
  for (std::size_t m = kDirectTerms; m < n; m *= 2) {
    const std::span next = g.subspan(m, std::min(m, n - m));
    const NewtonStep step(m);
    const NewtonStep::Factor by_g = step.factor(g.first(m));
    const NewtonStep::Factor by_h = step.factor(h.first(m));
    step.high(by_g, step.factor(std::span(slope).first(m + next.size())), next);
    step.low(by_h, step.factor(next), next);
    multiply_each(next, std::span(by_index).subspan(m, next.size()));
    step.low(by_g, step.factor(next), next);
    if (2 * m < n) extend_inverse(step, g.first(2 * m), by_h, h.subspan(m, m));
  }
  return result;
}

Series derivative(std::span<const Residue> f) {
  Series result = times_index(f);
  if (!result.empty()) result.erase(result.begin());
  return result;
}

Series integral(std::span<const Residue> f) {
  Series result = inverses_up_to(f.size());
  multiply_each(std::span(result).subspan(1), f);
  return result;
}

}  // namespace oi
