#pragma once

#include <span>
#include <vector>

#include "oi/modular/residue.hpp"

namespace oi {

/// The coefficients of a polynomial, or the first ones of a power series, from x^0 up.
using Series = std::vector<Residue>;

/// The product of two polynomials: a.size() + b.size() - 1 coefficients, or none if either has
/// none. Any modulus, any lengths. O(n log m) for lengths n >= m, while m is at most 2^24.
[[nodiscard]] Series convolve(std::span<const Residue> a, std::span<const Residue> b);

}  // namespace oi
