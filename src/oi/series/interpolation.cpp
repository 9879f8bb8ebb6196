#include "oi/series/interpolation.hpp"

#include "oi/modular/factorials.hpp"
#include "oi/modular/spans.hpp"
#include "oi/series/series.hpp"

namespace oi {

// Newton's form: mend the value at each point with a multiple of the polynomial that vanishes at
// all earlier ones.
Series interpolate(std::span<const Residue> points, std::span<const Residue> values) {
  require(points.size() == values.size(), "{} points have {} values", points.size(), values.size());
  Series result;
  Series vanishing = {1};
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Series at = powers(points[i], i + 1);
    const Residue unit = dot(vanishing, at);
    require(unit != 0, "the point {} is given twice", points[i].value());
    result.emplace_back();
    add_scaled(result, vanishing, (values[i] - dot(result, at)) / unit);
    vanishing = convolve(vanishing, Series{-points[i], 1});
  }
  return result;
}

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
