#pragma once

#include <span>

#include "oi/series/convolution.hpp"

namespace oi {

/// The polynomial of degree below n with the given values at n distinct points. Requires a prime
/// modulus. O(n^2).
[[nodiscard]] Series interpolate(std::span<const Residue> points, std::span<const Residue> values);

}  // namespace oi
