#include "oi/series/finite_differences.hpp"

#include "oi/modular/factorials.hpp"
#include "oi/modular/spans.hpp"
#include "oi/series/series.hpp"

namespace oi {

// The degree is the last k whose k-th difference at 0 is not 0. As exponential generating
// functions, those differences are the values times e^-x.
int degree_from_values(std::span<const Residue> values) {
  int degree = static_cast<int>(values.size()) - 1;
  if (values.empty()) return degree;
  const Factorials factorials(degree);
  Series scaled(values.begin(), values.end());
  Series alternating = powers(-1, values.size());
  multiply_each(scaled, factorials.inverses());
  multiply_each(alternating, factorials.inverses());
  const Series differences = multiply(scaled, alternating);
  while (degree >= 0 && differences[degree] == 0) --degree;
  return degree;
}

}  // namespace oi
