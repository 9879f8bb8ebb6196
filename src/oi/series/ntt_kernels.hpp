#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "oi/modular/residue.hpp"

namespace oi::detail {

/// The transform splits x^n - 1 into factors. At every level, block k stands for a polynomial
/// modulo x^length - roots[k]^2, and splits into blocks 2k and 2k + 1, modulo
/// x^(length/2) -+ roots[k]. It stops at *leaves* of one vector each.
struct RootTable {
  Modulus prime;
  const Multiplier* roots;
  const Multiplier* inverse_roots;
};

/// Two transformed polynomials that are to be multiplied.
struct FactorPair {
  const std::uint32_t* left;
  const std::uint32_t* right;
};

/// Words of any size, with the factor that they enter a sum with.
struct ScaledWords {
  const std::uint32_t* words;
  Multiplier factor;
};

struct NttKernels {
  /// The coefficients in a leaf.
  std::size_t leaf_size;

  /// Transforms block k, of at least one leaf, in place. Words are below 4p before and after.
  void (*forward)(const RootTable& table, std::span<std::uint32_t> block, std::size_t k);

  /// Writes the coefficients of the sum of the products, times (number of leaves) / 2^32.
  void (*invert_products)(const RootTable& table, std::span<const FactorPair> pairs,
                          std::span<std::uint32_t> out);

  /// out[i] = the sum of words[i] * factor over the terms, modulo m. `out` may be a term's words.
  void (*combine)(const Modulus& m, std::span<const ScaledWords> terms,
                  std::span<std::uint32_t> out);

  /// out[i] = the sum of a[j] * b[i - j] over j, by the definition. `b` must be readable, and 0,
  /// for kSchoolbookPadding places before its start and after its end.
  void (*schoolbook)(std::span<const Residue> a, std::span<const Residue> b,
                     std::span<Residue> out);
  static constexpr std::size_t kSchoolbookPadding = 16;
};

}  // namespace oi::detail
