#pragma once

#include <span>

#include "oi/modular/residue.hpp"

namespace oi {

/// The least degree of a polynomial with the given values at 0, 1, ..., n - 1; -1 if all are 0.
/// Requires a prime modulus of at least n. O(n log n).
[[nodiscard]] int degree_from_values(std::span<const Residue> values);

}  // namespace oi
