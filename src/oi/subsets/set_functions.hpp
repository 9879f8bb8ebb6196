#pragma once
// Functions of a set power series. Each takes O(2^n n^2) time and O(2^n) memory, under any modulus;
// its comment gives the time in subset products of that size.

#include <span>
#include <vector>

#include "oi/subsets/set_series.hpp"

namespace oi {

/// At S, the sum over the partitions of S of the product of f on the parts. Requires f[0] = 0.
/// One product.
template <class Number>
[[nodiscard]] BasicSetSeries<Number> exp(const BasicSetSeries<Number>& f);

/// The f with exp(f) = g. Requires g[0] = 1. One and a half products.
[[nodiscard]] SetSeries log(const SetSeries& g);

/// exp(f).top() in half a product, and log(g).top() in one.
[[nodiscard]] Residue top_of_exp(const SetSeries& f);
[[nodiscard]] Residue top_of_log(const SetSeries& g);

/// 1 / g in two products, and a / g in three. Requires an invertible g[0].
[[nodiscard]] SetSeries inverse(const SetSeries& g);
[[nodiscard]] SetSeries operator/(const SetSeries& a, const SetSeries& g);

/// The sum of polynomial[i] f^i, for any f[0]. Two products, and O(n) for each coefficient.
[[nodiscard]] SetSeries compose(std::span<const Residue> polynomial, const SetSeries& f);

/// The top entry of weight * f^k / k! for k = 0..n, found without dividing. Requires f[0] = 0.
/// Two products.
template <class Number>
[[nodiscard]] std::vector<Number> project_powers(const BasicSetSeries<Number>& f,
                                                 BasicSetSeries<Number> weight);

}  // namespace oi
