#include "oi/strings/match_kernels.hpp"

#include "oi/simd/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

constexpr hn::ScalableTag<std::uint8_t> kBytes;
constexpr hn::ScalableTag<std::int64_t> kSigned;
constexpr int kVectorBits = 32 * kLanes;

// The bits of a plane from any position on. Loads start at any byte, and two of them a byte apart
// agree where they overlap.
HWY_INLINE Wides bits_from(const std::uint64_t* plane, int byte, Wides shift, Wides rest) {
  const std::uint8_t* bytes = reinterpret_cast<const std::uint8_t*>(plane) + byte;
  return hn::Or(hn::Shr(hn::BitCast(kWides, hn::LoadU(kBytes, bytes)), shift),
                hn::Shl(hn::BitCast(kWides, hn::LoadU(kBytes, bytes + 1)), rest));
}

// The first `count` bits of a vector.
HWY_INLINE Wides first_bits(int count) {
  const auto left = hn::Sub(hn::Set(kSigned, count), hn::ShiftLeft<6>(hn::Iota(kSigned, 0)));
  const auto used = hn::Min(hn::Max(left, hn::Zero(kSigned)), hn::Set(kSigned, 63));
  const Wides whole = hn::BitCast(kWides, hn::VecFromMask(kSigned, hn::Lt(used, left)));
  return hn::Or(whole, hn::Not(hn::Shl(hn::Set(kWides, UINT64_MAX), hn::BitCast(kWides, used))));
}

HWY_INLINE Wides count_ones(Wides bits) {
  return hn::SumsOf8(hn::PopulationCount(hn::BitCast(kBytes, bits)));
}

// Both substrings are extended backwards until one starts at a byte, and needs no shifts.
int count_mismatches(MatchKernels::Digits a, MatchKernels::Digits b, int length) {
  if (a.start % 8 > b.start % 8) std::swap(a, b);
  const int extra = a.start % 8;
  const Wides shift = hn::Set(kWides, b.start % 8 - extra);
  const Wides rest = hn::Sub(hn::Set(kWides, 8), shift);
  const auto differences = [&](int first) HWY_ATTR {
    const auto differ = [&](const std::uint64_t* ours, const std::uint64_t* theirs) HWY_ATTR {
      const auto* bytes =
          reinterpret_cast<const std::uint8_t*>(ours) + (a.start >> 3) + (first >> 3);
      return hn::Xor(hn::BitCast(kWides, hn::LoadU(kBytes, bytes)),
                     bits_from(theirs, (b.start >> 3) + (first >> 3), shift, rest));
    };
    return hn::Or(differ(a.low, b.low), differ(a.high, b.high));
  };
  Wides total = hn::Zero(kWides);
  int first = 0;
  for (; first + kVectorBits <= extra + length; first += kVectorBits) {
    total = hn::Add(total, count_ones(differences(first)));
  }
  total =
      hn::Add(total, count_ones(hn::And(differences(first), first_bits(extra + length - first))));
  total = hn::Sub(total, count_ones(hn::And(differences(0), first_bits(extra))));
  return static_cast<int>(hn::GetLane(hn::SumOfLanes(kWides, total)));
}

constexpr MatchKernels kKernels = {count_mismatches};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const MatchKernels& compiled_kernels<MatchKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
