#pragma once
// For *_kernels.cpp only: 512 bits in registers, which is one block of a `BitMatrix` row.

#include "oi/containers/bit_matrix.hpp"
#include "oi/simd/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {

class Stripe {
 public:
  static constexpr std::size_t kSize = BitMatrix::kWordsPerBlock;

  HWY_INLINE explicit Stripe(const std::uint64_t* words) {
    for (std::size_t i = 0; i < kParts; ++i) parts_[i] = hn::LoadU(kWides, words + i * kStep);
  }
  HWY_INLINE void store(std::uint64_t* words) const {
    for (std::size_t i = 0; i < kParts; ++i) hn::StoreU(parts_[i], kWides, words + i * kStep);
  }
  HWY_INLINE void operator|=(const Stripe& other) {
    for (std::size_t i = 0; i < kParts; ++i) parts_[i] = hn::Or(parts_[i], other.parts_[i]);
  }
  HWY_INLINE void operator^=(const Stripe& other) {
    for (std::size_t i = 0; i < kParts; ++i) parts_[i] = hn::Xor(parts_[i], other.parts_[i]);
  }

 private:
  static constexpr std::size_t kStep = kLanes / 2;
  static constexpr std::size_t kParts = kSize / kStep;

  Wides parts_[kParts];
};

}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
