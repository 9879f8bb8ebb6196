#pragma once
// Arithmetic on whole spans of residues, vectorised, for any modulus. Each call is O(n), and
// requires spans of one length that are the same or do not overlap.

#include <span>
#include <vector>

#include "oi/modular/residue.hpp"

namespace oi {

/// a[i] += b[i].
void add_each(std::span<Residue> a, std::span<const Residue> b);

/// a[i] -= b[i].
void subtract_each(std::span<Residue> a, std::span<const Residue> b);

/// a[i] *= b[i].
void multiply_each(std::span<Residue> a, std::span<const Residue> b);

/// a[i] *= factor.
void scale(std::span<Residue> a, Residue factor);

/// a[i] += factor * b[i].
void add_scaled(std::span<Residue> a, std::span<const Residue> b, Residue factor);

/// The sum of a[i] * b[i].
[[nodiscard]] Residue dot(std::span<const Residue> a, std::span<const Residue> b);

/// Replaces a[i] by a[0] * ... * a[i].
void prefix_products(std::span<Residue> a);

/// Replaces each non-zero value by its inverse, at the cost of one inversion; zeros stay.
void invert_each(std::span<Residue> a);

/// base^0, ..., base^(count - 1).
[[nodiscard]] std::vector<Residue> powers(Residue base, std::size_t count);

/// first, first + 1, ..., `count` of them.
[[nodiscard]] std::vector<Residue> consecutive(Residue first, std::size_t count);

}  // namespace oi
