#pragma once

#include <span>

#include "oi/series/convolution.hpp"

namespace oi {

/// The polynomial of degree below n with the given values at n distinct points. Requires a prime
/// modulus. O(n^2).
[[nodiscard]] Series interpolate(std::span<const Residue> points, std::span<const Residue> values);

/// The least degree of a polynomial with the given values at 0, 1, ..., n - 1; -1 if all are 0.
/// Requires a prime modulus of at least n. O(n log n).
[[nodiscard]] int degree_from_values(std::span<const Residue> values);

}  // namespace oi
