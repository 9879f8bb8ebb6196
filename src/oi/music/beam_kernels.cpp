#include "oi/music/beam_kernels.hpp"

#include <hwy/contrib/math/math-inl.h>

#include "oi/simd/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

using PerMove = BeamKernels::PerMove;
constexpr int kWidth = BeamKernels::kWidth;
constexpr int kMoves = BeamKernels::kMoves;
constexpr hn::CappedTag<std::int64_t, kWidth> kTag;
constexpr int kStep = hn::MaxLanes(kTag);

void add_smoothness(const BeamKernels::RealPerMove& straight, const BeamKernels::RealPerMove& bend,
                    PerMove& totals) {
  constexpr hn::RebindToFloat<decltype(kTag)> kReals;
  constexpr hn::Rebind<std::int32_t, decltype(kTag)> kNarrow;
  const auto negligible = hn::Set(kReals, 16);  // e^-16 rounds to no millionths
  for (int i = 0; i < kMoves; i += kStep) {
    const auto damping = hn::Exp(kReals, hn::Neg(hn::Min(hn::LoadU(kReals, &bend[i]), negligible)));
    const auto value = hn::Mul(hn::LoadU(kReals, &straight[i]), damping);
    const auto halves = hn::DemoteTo(kNarrow, hn::Mul(value, hn::Set(kReals, 2e6)));
    const auto rounded = hn::ShiftRight<1>(hn::Add(halves, hn::Set(kNarrow, 1)));
    hn::StoreU(hn::Add(hn::LoadU(kTag, &totals[i]), hn::PromoteTo(kTag, rounded)), kTag,
               &totals[i]);
  }
}

// Every move is compared with every other. A comparison that holds is -1 as a vector.
void rank_moves(const PerMove& totals, const PerMove& states, PerMove& ranks) {
  PerMove keys;  // the total and the state's place among the states; -1 for a move that is out
  for (int i = 0; i < kMoves; i += kStep) {
    const int half = i / kWidth * kWidth;
    const auto state = hn::LoadU(kTag, &states[i]);
    const auto total = hn::LoadU(kTag, &totals[i]);
    const auto claim = hn::Sub(hn::ShiftLeft<4>(total), hn::Iota(kTag, i));
    auto key = hn::Add(hn::ShiftLeft<4>(total), hn::Set(kTag, kWidth - half));
    auto out = hn::Lt(total, hn::Zero(kTag));
    for (int j = half; j < half + kWidth; ++j) {
      const auto other = hn::Set(kTag, states[j]);
      key = hn::Sub(key, hn::VecFromMask(kTag, hn::Lt(other, state)));
      out = hn::Or(out,
                   hn::And(hn::Eq(other, state), hn::Lt(claim, hn::Set(kTag, totals[j] * 16 - j))));
    }
    hn::StoreU(hn::Or(key, hn::VecFromMask(kTag, out)), kTag, &keys[i]);
  }
  for (int i = 0; i < kMoves; i += kStep) {
    const auto key = hn::LoadU(kTag, &keys[i]);
    auto rank = hn::IfThenElseZero(hn::Lt(key, hn::Zero(kTag)), hn::Set(kTag, kMoves));
    for (const std::int64_t other : keys) {
      rank = hn::Sub(rank, hn::VecFromMask(kTag, hn::Lt(key, hn::Set(kTag, other))));
    }
    hn::StoreU(rank, kTag, &ranks[i]);
  }
}

constexpr BeamKernels kKernels = {add_smoothness, rank_moves};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const BeamKernels& compiled_kernels<BeamKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
