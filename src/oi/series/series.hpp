#pragma once
// Power series, truncated: each function takes the first n coefficients of its arguments and
// returns the first n of its result, in O(n log n) unless it says otherwise.

#include <span>

#include "oi/series/convolution.hpp"

namespace oi {

/// a * b. Requires equal lengths.
[[nodiscard]] Series multiply(std::span<const Residue> a, std::span<const Residue> b);

/// 1 / f. Requires an invertible f[0].
[[nodiscard]] Series inverse(std::span<const Residue> f);

/// a / b. Requires equal lengths and an invertible b[0].
[[nodiscard]] Series divide(std::span<const Residue> a, std::span<const Residue> b);

/// The logarithm of f. Requires f[0] = 1 and a prime modulus of at least n.
[[nodiscard]] Series log(std::span<const Residue> f);

/// e^f. Requires f[0] = 0 and a prime modulus of at least n.
[[nodiscard]] Series exp(std::span<const Residue> f);

/// The n - 1 coefficients of f'. O(n).
[[nodiscard]] Series derivative(std::span<const Residue> f);

/// The n + 1 coefficients of the integral of f from 0. Requires a prime modulus above n. O(n).
[[nodiscard]] Series integral(std::span<const Residue> f);

}  // namespace oi
