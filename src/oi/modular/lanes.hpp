#pragma once
// For *_kernels.cpp only: arithmetic on vectors of residues, for any modulus m below 2^30.

#include <bit>

#include "oi/modular/residue.hpp"
#include "oi/simd/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {

/// Brings x from [0, 2 bound) into [0, bound).
HWY_INLINE Words reduce_once(Words x, Words bound) { return hn::Min(x, hn::Sub(x, bound)); }

/// A `Multiplier` in every lane.
struct MultiplierLanes {
  HWY_INLINE explicit MultiplierLanes(Multiplier w)
      : value(broadcast(w.value)), quotient(broadcast(w.quotient)) {}

  Words value;
  Words quotient;
};

/// The modulus, held in registers. Arguments and results lie in [0, m) unless a comment says more.
struct ModulusLanes {
  HWY_INLINE explicit ModulusLanes(const Modulus& m)
      : once(broadcast(m.value())), twice(broadcast(2 * m.value())) {}

  [[nodiscard]] HWY_INLINE Words add(Words a, Words b) const {
    return reduce_once(hn::Add(a, b), once);
  }
  [[nodiscard]] HWY_INLINE Words subtract(Words a, Words b) const {
    const Words difference = hn::Sub(a, b);
    return hn::Min(difference, hn::Add(difference, once));
  }
  /// Brings x from [0, 4m) into [0, m).
  [[nodiscard]] HWY_INLINE Words reduce(Words x) const {
    return reduce_once(reduce_once(x, twice), once);
  }
  /// x w for any word x, in [0, 2m).
  [[nodiscard]] HWY_INLINE Words scale_lazily(Words x, const MultiplierLanes& w) const {
    const Words quotient =
        high_halves(hn::MulEven(x, w.quotient), hn::MulEven(odd_lanes(x), w.quotient));
    return hn::Sub(hn::Mul(x, w.value), hn::Mul(quotient, once));
  }
  /// x w for any word x.
  [[nodiscard]] HWY_INLINE Words scale(Words x, const MultiplierLanes& w) const {
    return reduce_once(scale_lazily(x, w), once);
  }

  Words once;
  Words twice;
};

/// A sum of products of residues, in 64 bits a lane. Call `fold` after every kProductsPerFold
/// products: it leaves the sums below 2m 2^32, and those products keep them below 4m 2^32.
struct ProductSum {
  static constexpr std::size_t kProductsPerFold = 8;

  HWY_INLINE ProductSum() : even(hn::Zero(kWides)), odd(even) {}

  HWY_INLINE void add(Words a, Words b) {
    even = hn::Add(even, hn::MulEven(a, b));
    odd = hn::Add(odd, hn::MulEven(odd_lanes(a), odd_lanes(b)));
  }
  /// The same for a factor that is equal in all lanes, which saves a shuffle.
  HWY_INLINE void add_scaled(Words a, Words factor) {
    even = hn::Add(even, hn::MulEven(a, factor));
    odd = hn::Add(odd, hn::MulEven(odd_lanes(a), factor));
  }
  HWY_INLINE void fold(const ModulusLanes& m) {
    const Words bound = hn::OddEven(m.twice, hn::Zero(kWords));
    even = as_wides(reduce_once(as_words(even), bound));
    odd = as_wides(reduce_once(as_words(odd), bound));
  }

  Wides even;
  Wides odd;
};

/// `ModulusLanes` with what it takes to reduce 64-bit values.
struct ProductLanes : ModulusLanes {
  HWY_INLINE explicit ProductLanes(const Modulus& m)
      : ModulusLanes(m),
        one(Multiplier(m.reduce(1), m)),
        word(Multiplier(m.reduce(std::uint64_t{1} << 32), m)),
        shift(floor_log2(m.value())),
        reciprocal(broadcast(m.quotient((std::uint64_t{1} << (shift + 32)) - 1))) {}

  /// a b. The quotient by m is estimated from the top bits, at most 2 too small (Barrett).
  [[nodiscard]] HWY_INLINE Words multiply(Words a, Words b) const {
    const Wides even = hn::ShiftRightSame(hn::MulEven(a, b), shift);
    const Wides odd = hn::ShiftRightSame(hn::MulEven(odd_lanes(a), odd_lanes(b)), shift);
    const Words quotient = high_halves(hn::MulEven(as_words(even), reciprocal),
                                       hn::MulEven(as_words(odd), reciprocal));
    return reduce(hn::Sub(hn::Mul(a, b), hn::Mul(quotient, once)));
  }
  /// The residues of any 64-bit sums.
  [[nodiscard]] HWY_INLINE Words residues(const ProductSum& sum) const {
    return reduce(hn::Add(scale_lazily(high_halves(sum.even, sum.odd), word),
                          scale_lazily(low_halves(sum.even, sum.odd), one)));
  }

  MultiplierLanes one;
  MultiplierLanes word;  // 2^32
  int shift;
  Words reciprocal;  // just below 2^(shift + 32) / m
};

/// The sum of all lanes, each of them any word.
HWY_INLINE Residue sum_of_lanes(Words words) {
  const Wides pairs =
      hn::Add(hn::ShiftRight<32>(as_wides(words)), as_wides(hn::OddEven(hn::Zero(kWords), words)));
  return hn::GetLane(hn::SumOfLanes(kWides, pairs));
}

}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
