#include "oi/orders/size_polynomials.hpp"

#include "oi/modular/factorials.hpp"
#include "oi/modular/spans.hpp"

namespace oi::detail {

SizePolynomials::SizePolynomials(int n) : inverses_(inverses_up_to(n)) {}

Series SizePolynomials::after(std::span<const Residue> f) const {
  Series integral(inverses_.begin(), inverses_.begin() + std::ssize(f) + 1);
  multiply_each(std::span(integral).subspan(1), f);
  return integral;
}

Series SizePolynomials::across(std::span<const Residue> f, Residue if_after,
                               Residue if_before) const {
  Series result = after(f);
  scale(result, if_after - if_before);
  if (if_before != 0) result[0] = if_before * volume(f);
  return result;
}

Residue SizePolynomials::volume(std::span<const Residue> f) const {
  return dot(f, std::span(inverses_).subspan(1, f.size()));
}

void multiply_into(Series& f, Series g) {
  if (f.size() > g.size()) f.swap(g);
  f = f.size() == 1 && f[0] == 1 ? std::move(g) : convolve(f, g);
}

}  // namespace oi::detail
