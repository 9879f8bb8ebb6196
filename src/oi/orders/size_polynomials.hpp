#pragma once
// Give each vertex a uniformly random point in [0, 1], the earlier the greater. The chance that
// these make an order, count / n!, is a volume, and so multiplies over independent parts. A
// vertex's *size polynomial* is the volume of what hangs on it, as a function of its own point z.

#include <span>

#include "oi/series/convolution.hpp"

namespace oi::detail {

/// The steps of every count by size polynomials, for graphs of up to n vertices. Each is O(degree).
class SizePolynomials {
 public:
  explicit SizePolynomials(int n);

  /// The integral from 0 to z: the volume with the vertex after a neighbour that is at z.
  [[nodiscard]] Series after(std::span<const Residue> f) const;

  /// The volume that a vertex gives a neighbour at z, if being after it weighs `if_after` and being
  /// before it `if_before`. That is all of it times `if_before`, and the part `after` mended.
  [[nodiscard]] Series across(std::span<const Residue> f, Residue if_after,
                              Residue if_before) const;

  /// For an arc between the vertex and that neighbour.
  [[nodiscard]] Series across_arc(std::span<const Residue> f, bool leads_to_neighbour) const {
    return leads_to_neighbour ? across(f, 0, 1) : after(f);
  }

  /// The integral from 0 to 1.
  [[nodiscard]] Residue volume(std::span<const Residue> f) const;

  [[nodiscard]] Residue inverse(int i) const { return inverses_[i]; }

 private:
  Series inverses_;
};

/// f *= g.
void multiply_into(Series& f, Series g);

}  // namespace oi::detail
