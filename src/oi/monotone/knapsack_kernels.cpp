#include "oi/monotone/knapsack_kernels.hpp"

#include "oi/simd/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {
namespace {

// Takes `Vectors` vectors of columns at a time, of which the last may overlap those before.
template <int Vectors, class Tag>
HWY_INLINE CountRange fill_columns(Tag tag, const std::int64_t* before, int size,
                                   const std::int64_t* gains, CountRange tried,
                                   std::int64_t* after) {
  constexpr int kWidth = hn::MaxLanes(Tag());
  auto fewest = hn::Set(tag, tried.most);
  auto most = hn::Set(tag, tried.fewest);
  for (int next = 0; next < size; next += Vectors * kWidth) {
    const int first = std::min(next, size - Vectors * kWidth);
    std::array<hn::Vec<Tag>, Vectors> values;
    std::array<hn::Vec<Tag>, Vectors> counts;
    for (int k = 0; k < Vectors; ++k) values[k] = counts[k] = hn::Set(tag, -1);
    for (std::int64_t t = tried.fewest; t <= tried.most; ++t) {
      const auto gain = hn::Set(tag, gains[t]);
      for (int k = 0; k < Vectors; ++k) {
        const auto value = hn::Add(hn::LoadU(tag, before - t * size + first + k * kWidth), gain);
        counts[k] = hn::IfThenElse(hn::Gt(value, values[k]), hn::Set(tag, t), counts[k]);
        values[k] = hn::Max(value, values[k]);
      }
    }
    for (int k = 0; k < Vectors; ++k) {
      hn::StoreU(values[k], tag, after + first + k * kWidth);
      fewest = hn::Min(fewest, counts[k]);
      most = hn::Max(most, counts[k]);
    }
  }
  return {static_cast<int>(hn::GetLane(hn::MinOfLanes(tag, fewest))),
          static_cast<int>(hn::GetLane(hn::MaxOfLanes(tag, most)))};
}

CountRange fill_row(const std::int64_t* before, int size, const std::int64_t* gains,
                    CountRange tried, std::int64_t* after) {
  constexpr hn::ScalableTag<std::int64_t> kValues;
  constexpr int kWidth = hn::MaxLanes(kValues);
  if (size >= 4 * kWidth) return fill_columns<4>(kValues, before, size, gains, tried, after);
  if (size >= kWidth) return fill_columns<1>(kValues, before, size, gains, tried, after);
  return fill_columns<1>(hn::CappedTag<std::int64_t, 1>(), before, size, gains, tried, after);
}

constexpr KnapsackKernels kKernels = {fill_row};

}  // namespace
}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

namespace oi::detail {
template <>
const KnapsackKernels& compiled_kernels<KnapsackKernels, HWY_NAMESPACE::kThisTarget>() {
  return HWY_NAMESPACE::kKernels;
}
}  // namespace oi::detail
