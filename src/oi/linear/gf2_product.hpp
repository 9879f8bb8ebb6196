#pragma once

#include "oi/containers/bit_matrix.hpp"

namespace oi {

enum class Gf2Method {
  kFourRussians,  ///< O(n m k / (w log n))
  kBitset,        ///< a row of b for each one of a: O(n m k / w)
};

/// The product modulo 2 of an n by m and an m by k matrix.
[[nodiscard]] BitMatrix gf2_product(const BitMatrix& a, const BitMatrix& b,
                                    Gf2Method method = Gf2Method::kFourRussians);

}  // namespace oi
