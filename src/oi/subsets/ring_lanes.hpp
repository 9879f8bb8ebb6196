#pragma once
// For *_kernels.cpp only: one interface to vectors of residues and of integers modulo 2^64.

#include "oi/modular/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {

template <class Number>
struct RingLanes;

template <>
struct RingLanes<Residue> : ProductLanes {
  using Lane = std::uint32_t;
  using Vector = Words;
  static constexpr hn::ScalableTag<Lane> kTag{};
  static constexpr int kWidth = kLanes;

  HWY_INLINE RingLanes() : ProductLanes(modulus()) {}

  HWY_INLINE static Vector load(const Residue* from) { return HWY_NAMESPACE::load(from); }
  HWY_INLINE static void store(Residue* to, Vector x) { HWY_NAMESPACE::store(to, x); }
  HWY_INLINE static Vector repeat(Residue x) { return broadcast(x.value()); }

  /// For each k < Sums, the sum of left(i) * right(i, k) over i < count.
  template <int Sums, class Left, class Right>
  [[nodiscard]] HWY_INLINE std::array<Vector, Sums> sum_products(int count, Left left,
                                                                 Right right) const {
    constexpr int kRun = ProductSum::kProductsPerFold;
    std::array<ProductSum, Sums> sums{};
    // An empty sum has room for two runs.
    for (int i = 0, stop = 2 * kRun;; stop += kRun) {
      for (; i < std::min(stop, count); ++i) {
        for (int k = 0; k < Sums; ++k) sums[k].add(left(i), right(i, k));
      }
      if (stop >= count) break;
      for (ProductSum& sum : sums) sum.fold(*this);
    }
    std::array<Vector, Sums> results;
    for (int k = 0; k < Sums; ++k) results[k] = residues(sums[k]);
    return results;
  }
};

template <>
struct RingLanes<std::uint64_t> {
  using Lane = std::uint64_t;
  using Vector = Wides;
  static constexpr hn::ScalableTag<Lane> kTag{};
  static constexpr int kWidth = kLanes / 2;

  HWY_INLINE static Vector load(const Lane* from) { return hn::LoadU(kTag, from); }
  HWY_INLINE static void store(Lane* to, Vector x) { hn::StoreU(x, kTag, to); }
  HWY_INLINE static Vector repeat(Lane x) { return hn::Set(kTag, x); }
  HWY_INLINE static Vector add(Vector a, Vector b) { return hn::Add(a, b); }
  HWY_INLINE static Vector subtract(Vector a, Vector b) { return hn::Sub(a, b); }

  template <int Sums, class Left, class Right>
  HWY_INLINE static std::array<Vector, Sums> sum_products(int count, Left left, Right right) {
    auto sums = zero_vectors<Sums>(kTag);
    for (int i = 0; i < count; ++i) {
      for (int k = 0; k < Sums; ++k) sums[k] = hn::Add(sums[k], hn::Mul(left(i), right(i, k)));
    }
    return sums;
  }
};

}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
