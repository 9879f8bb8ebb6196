#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "oi/series/ntt_kernels.hpp"

namespace oi::detail {

/// The roots of unity that a transform modulo one prime uses, in the order of `RootTable`.
class Roots {
 public:
  /// Roots for a power of two of leaves, from a small cache; null if m is not a prime that has
  /// them.
  [[nodiscard]] static std::shared_ptr<const Roots> find(std::uint32_t m, std::size_t leaves);

  /// Requires `leaves` to be at least 2 and to divide prime - 1.
  Roots(std::uint32_t prime, std::size_t leaves);

  [[nodiscard]] std::uint32_t prime() const { return prime_.value(); }
  [[nodiscard]] RootTable table() const { return {prime_, roots_.data(), inverse_roots_.data()}; }

 private:
  Modulus prime_;
  std::vector<Multiplier> roots_;
  std::vector<Multiplier> inverse_roots_;
};

}  // namespace oi::detail
