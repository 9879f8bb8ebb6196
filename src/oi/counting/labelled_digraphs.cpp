// A sequence of counts has two generating functions. In the *exponential* one, term i is divided by
// i!, and exp and log pass between structures and their components. In the *graphic* one it is also
// divided by 2^C(i,2), and a product counts a pair of structures with any arcs from the first to
// the second, since i j = C(i+j,2) - C(i,2) - C(j,2).
#include "oi/counting/labelled_digraphs.hpp"

#include <algorithm>

#include "oi/modular/factorials.hpp"
#include "oi/modular/spans.hpp"
#include "oi/series/series.hpp"

namespace oi {
namespace {

// base^C(i,2) for i = 0..n.
Series pair_powers(Residue base, int n) {
  Series result = powers(base, n);
  result.insert(result.begin(), 1);
  prefix_products(result);
  return result;
}

Series termwise_product(Series f, std::span<const Residue> weights) {
  multiply_each(f, weights);
  return f;
}

Series negated(Series f) {
  scale(f, -1);
  return f;
}

// The conversions between the forms, on n + 1 terms.
class Forms {
 public:
  explicit Forms(int n)
      : factorials_(n), up_(pair_powers(2, n)), down_(pair_powers(Residue(2).inverse(), n)) {}

  [[nodiscard]] Series graphic(Series exponential) const {
    return termwise_product(std::move(exponential), down_);
  }
  [[nodiscard]] Series exponential(Series graphic) const {
    return termwise_product(std::move(graphic), up_);
  }
  [[nodiscard]] Series counts(Series exponential) const {
    return termwise_product(std::move(exponential), factorials_.values());
  }
  // The exponential form of the counts ratio^i.
  [[nodiscard]] Series exp_of_multiple(Residue ratio) const {
    return termwise_product(powers(ratio, up_.size()), factorials_.inverses());
  }

  // The one identity behind every count here. Choose any set of a digraph's source components,
  // with the sign (-1)^size: this cancels unless the digraph is empty. So the digraphs and the
  // signed sets of components, exp(-components), are inverse to each other in graphic form.
  [[nodiscard]] Series graphic_inverse(Series f) const {
    return exponential(inverse(graphic(std::move(f))));
  }

 private:
  Factorials factorials_;
  Series up_;
  Series down_;
};

// The components of a DAG are single vertices.
Series dags(const Forms& forms) { return forms.graphic_inverse(forms.exp_of_multiple(-1)); }

// There are 2^(i(i-1)) digraphs in all; read the identity from right to left.
Series strong_digraphs(const Forms& forms) {
  const Series all = forms.exponential(forms.exponential(forms.exp_of_multiple(1)));
  return negated(log(forms.graphic_inverse(all)));
}

}  // namespace

std::vector<Residue> count_dags(int n) {
  const Forms forms(n);
  return forms.counts(dags(forms));
}

std::vector<Residue> count_connected_dags(int n) {
  const Forms forms(n);
  return forms.counts(log(dags(forms)));
}

std::vector<Residue> count_strongly_connected_digraphs(int n) {
  const Forms forms(n);
  return forms.counts(strong_digraphs(forms));
}

// A digraph with one source component marked is that component, any allowed digraph beside it, and
// any arcs from the first to the second.
SourceComponentCounts count_source_components(const std::vector<bool>& allowed) {
  const int n = static_cast<int>(allowed.size()) - 1;
  const Forms forms(n);
  Series components = strong_digraphs(forms);
  for (int size = 1; size <= n; ++size) components[size] *= allowed[size] ? 1 : 0;
  const Series digraphs = forms.graphic_inverse(exp(negated(components)));
  const Series marked = multiply(forms.graphic(components), forms.graphic(digraphs));
  return {.digraphs = forms.counts(digraphs), .sources = forms.counts(forms.exponential(marked))};
}

}  // namespace oi
