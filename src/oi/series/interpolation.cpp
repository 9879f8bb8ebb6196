#include "oi/series/interpolation.hpp"

#include "oi/modular/spans.hpp"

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

}  // namespace oi
